"""The entropy and Lyapunov metrics of study.yaml in NumPy and SciPy, with k-d trees for both."""

import csv

import numpy as np
from scipy import interpolate, signal, spatial

RATE_HZ = 296.3
CHANNELS = ("V", "ML", "AP")
STRIDES = 140
POINTS_PER_STRIDE = 100
FITS = {"short": (0, 50), "long": (400, 1000)}


def walk(recording):
    """Each channel's filtered samples, from the first heel strike to the one that closes the last stride."""
    with open(recording.parent / "events" / recording.name, encoding="utf-8-sig") as events:
        next(events)  # the mark of simulated data
        times = [float(row["time"]) for row in csv.DictReader(events) if row["type"] == "heel_strike"]
    first, closing = (int(times[k] * RATE_HZ + 0.5) for k in (0, 2 * STRIDES))
    samples = np.loadtxt(recording, delimiter=",", skiprows=2, encoding="utf-8-sig")
    sections = signal.butter(2, 50, fs=RATE_HZ, output="sos")
    filtered = signal.sosfiltfilt(sections, samples, axis=0, padlen=6)
    return dict(zip(CHANNELS, filtered[first : closing + 1].T.copy()))


def inputs(samples):
    """What each kernel takes of a channel."""
    positions = np.linspace(0, samples.size - 1, STRIDES * POINTS_PER_STRIDE, endpoint=False)
    points = interpolate.pchip_interpolate(np.arange(samples.size), samples, positions)
    return {"entropy": samples[:-1], "divergence": points}


def delay_vectors(x, count, offsets):
    return x[np.add.outer(np.arange(count), offsets)]


def matching_pairs(x, count, length, tolerance):
    tree = spatial.KDTree(delay_vectors(x, count, np.arange(length)), leafsize=16)
    return (tree.count_neighbors(tree, tolerance, p=np.inf) - count) // 2


def entropy(x, scales=6, m=2, r=0.15):
    """Sample entropy at each scale."""
    tolerance = r * np.std(x, ddof=1)
    values = []
    for scale in range(1, scales + 1):
        groups = x.size // scale
        coarse = sum(x[k::scale][:groups] for k in range(scale)) / scale
        shorter, longer = (matching_pairs(coarse, groups - m, length, tolerance) for length in (m, m + 1))
        values.append(np.log(shorter / longer))
    return np.array(values)


def nearest_apart(states, window):
    """Each state's nearest neighbour beyond the window, which hides at most 2 × window + 1 states."""
    tree = spatial.KDTree(states, leafsize=16)
    partner = np.full(len(states), -1)
    for depth in (4, 16, 2 * window + 2):
        waiting = np.flatnonzero(partner < 0)
        _, ranked = tree.query(states[waiting], depth)
        for candidate in ranked.T[::-1]:  # the nearest is written last
            apart = np.abs(candidate - waiting) > window
            partner[waiting[apart]] = candidate[apart]
    return partner


def divergence(x, dimension=6, delay=10, lags=1000, window=POINTS_PER_STRIDE // 2):
    """Rosenstein's curve. Pairs are sorted by their later state, so those still followed are a slice."""
    count = x.size - (dimension - 1) * delay
    states = delay_vectors(x, count, delay * np.arange(dimension))
    pairs = np.sort([np.arange(count), nearest_apart(states, window)], axis=0)
    earlier, later = pairs[:, np.argsort(pairs[1])]
    curve = np.empty(lags)
    for lag in range(lags):
        ahead = states[lag:]
        followed = np.searchsorted(later, len(ahead))
        gaps = np.take(ahead, earlier[:followed], axis=0)
        gaps -= np.take(ahead, later[:followed], axis=0)
        squares = np.einsum("pc,pc->p", gaps, gaps)
        curve[lag] = np.mean(np.log(squares[squares != 0])) / 2
    return curve


KERNELS = {"entropy": entropy, "divergence": divergence}


def outcomes(recording):
    """A recording's values under gaitbook's names for them."""
    values = {}
    for channel, samples in walk(recording).items():
        given = inputs(samples)
        for scale, value in enumerate(entropy(given["entropy"]), start=1):
            values[f"mse/{scale}/{channel}"] = value
        curve = divergence(given["divergence"])
        for fit, (start, end) in FITS.items():
            slope_per_lag = np.polynomial.polynomial.polyfit(np.arange(start, end), curve[start:end], 1)[1]
            values[f"le/{fit}/{channel}"] = slope_per_lag * POINTS_PER_STRIDE
    return values
