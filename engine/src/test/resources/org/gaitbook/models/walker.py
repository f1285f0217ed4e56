"""Prints the reference values of WalkerTest: the matrix form of the equations, integrated by SciPy."""
import numpy as np
import scipy
from scipy.integrate import solve_ivp
from scipy.optimize import fsolve

M, m, l, slope, g = 1000.0, 1.0, 1.0, 0.009, 9.81
TOLERANCE = dict(method="DOP853", rtol=1e-11, atol=1e-13)


def motion(s, torque=(0, 0)):
    th, ph, dth, dph = s
    c = 1 - np.cos(ph)
    inertia = l * l * np.array([[M + 2 * m * c, -m * c], [-m * c, m]])
    velocity = m * l * l * np.sin(ph) * np.array([2 * dth * dph - dph**2, -dth**2])
    swing = m * np.sin(th - ph - slope)
    gravity = g * l * np.array([swing - (M + m) * np.sin(th - slope), -swing])
    return np.r_[dth, dph, np.linalg.solve(inertia, np.array(torque) - velocity - gravity)]


def section(th, dth):
    return np.array([th, 2 * th, dth, (1 - np.cos(2 * th)) * dth])


def error(s):
    t = times[np.argmin(((points - s) ** 2).sum(1))]
    for _ in range(3):
        p = cycle(t)
        v = motion(p)
        t = np.clip(t + (s - p) @ v / (v @ v), 0, period)
    return cycle(t) - s


def step(s, gain):
    def f(t, s):
        e = gain * error(s) if gain else np.zeros(4)
        return motion(s, e[:2] + e[2:])

    def strike(t, s):
        return s[1] - 2 * s[0] if s[0] < 0 else 1.0

    def fall(t, s):
        return max(s[2], abs(s[0]) - np.pi / 2)

    strike.terminal, strike.direction, fall.terminal = True, 1, True
    # Longer time steps can pass over a swing foot that clears the ground only briefly.
    run = solve_ivp(f, (0, 6), s, events=[strike, fall], dense_output=True, max_step=0.01, **TOLERANCE)
    if not len(run.t_events[0]):
        return None, None, None
    th, _, dth, _ = run.y_events[0][0]
    after = section(-th, dth * np.cos(2 * th) / (1 + m / M * np.sin(2 * th) ** 2))
    return after, run.t_events[0][0], run.sol


fixed = fsolve(lambda x: step(section(*x), 0)[0][[0, 2]] - x, [0.2, -0.626], xtol=1e-12)
_, period, cycle = step(section(*fixed), 0)
times = np.linspace(0, period, 500)
points = cycle(times).T
print("SciPy", scipy.__version__, "fixed point", *fixed, "period", period)
for gain in (0, 0.25, 0.5):
    columns = [step(section(*(fixed + h)), gain)[0] - step(section(*(fixed - h)), gain)[0] for h in 1e-6 * np.eye(2)]
    print("gain", gain, "multiplier", abs(np.linalg.eigvals(np.array(columns)[:, [0, 2]] / 2e-6)).max())
    s, distances = section(*fixed) + [0, 0, 0.003, 0], []
    for _ in range(8):
        s, duration, path = step(s, gain)
        middles = (np.arange(200) + 0.5) / 200 * duration
        distances.append(float("%.6g" % np.mean([np.linalg.norm(error(path(t))) for t in middles])))
    print("  distances", distances)
survived = []
for stance in np.linspace(-0.04, 0.02, 7):
    for hip in np.linspace(-0.6, 0.6, 7):
        s = section(*fixed) + [0, 0, stance, hip]
        for _ in range(8):
            s = None if s is None else step(s, 0)[0]
        survived.append(s is not None)
print("basin without control", *np.flatnonzero(survived))
