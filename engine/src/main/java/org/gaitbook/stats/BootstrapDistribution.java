package org.gaitbook.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gaitbook.faults.Undefined;

/**
 * A mean, or a difference of means, over resamples of the participants, with the intervals of R's {@code boot.ci}.
 * Values are sorted before they are drawn, so their order changes nothing.
 *
 * <p>BCa (Efron 1987) takes the quantiles at Φ(w + (w + z) / (1 − a (w + z))), where Φ(w) is the share of resamples
 * below the estimate and a = Σu³ / (6 (Σu²)^1.5). Here u is a value's deviation from its group's mean over the size of
 * that group, with the sign that the group has in the estimate. With unequal groups, {@code boot.ci} agrees only when
 * given these as {@code L}: its default leaves out the group sizes, so that its a is not a sixth of the
 * resamples' skewness, as BCa requires. SciPy's {@code bootstrap} allows for them.
 */
public final class BootstrapDistribution {

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** Each with its sign, so that the estimate is the sum of their means. */
    private final List<double[]> groups;

    private final double noise;
    private final double[] sorted;

    private BootstrapDistribution(List<double[]> signed, double noise, int resamples, UniformRandomProvider random) {
        int fewest = signed.stream().mapToInt(group -> group.length).min().orElse(0);
        if (fewest < 2) {
            throw new Undefined("the bootstrap needs at least 2 participants"
                    + (signed.size() > 1 ? " in each group" : "") + ", but has " + fewest);
        }
        this.groups = signed.stream()
                .map(group -> Arrays.stream(group).sorted().toArray())
                .toList();
        this.noise = noise;
        sorted = new double[resamples];
        for (double[] group : groups) {
            for (int r = 0; r < resamples; r++) {
                double sum = 0;
                for (int i = 0; i < group.length; i++) {
                    sum += group[random.nextInt(group.length)];
                }
                sorted[r] += sum / group.length;
            }
        }
        Arrays.sort(sorted);
    }

    public static BootstrapDistribution ofMean(double[] values, int resamples, UniformRandomProvider random) {
        return new BootstrapDistribution(List.of(values), Rounding.noise(values), resamples, random);
    }

    /** Later − earlier, one participant at each index. */
    public static BootstrapDistribution ofPairs(
            double[] earlier, double[] later, int resamples, UniformRandomProvider random) {
        double[] differences = IntStream.range(0, later.length)
                .mapToDouble(i -> later[i] - earlier[i])
                .toArray();
        return new BootstrapDistribution(List.of(differences), Rounding.noise(earlier, later), resamples, random);
    }

    /** Later − earlier, each group resampled by itself. */
    public static BootstrapDistribution ofGroups(
            double[] earlier, double[] later, int resamples, UniformRandomProvider random) {
        double[] negated = Arrays.stream(earlier).map(value -> -value).toArray();
        return new BootstrapDistribution(List.of(negated, later), Rounding.noise(earlier, later), resamples, random);
    }

    /** The number of participants. */
    public int n() {
        return groups.stream().mapToInt(group -> group.length).sum();
    }

    /** The value in the data themselves. */
    public double estimate() {
        return groups.stream().mapToDouble(group -> Summary.of(group).mean()).sum();
    }

    /** The resampled values, in rising order. */
    public double[] values() {
        return sorted.clone();
    }

    /** The SD of the resampled values. */
    public double se() {
        requireSpread();
        return Summary.of(sorted).sd();
    }

    public Interval percentile(double confidence) {
        requireSpread();
        double tail = Interval.alpha(confidence) / 2;
        return new Interval(quantile(tail), quantile(1 - tail));
    }

    public Interval bca(double confidence) {
        requireSpread();
        double estimate = estimate();
        long below =
                Arrays.stream(sorted).filter(value -> value < estimate - noise).count();
        if (below == 0 || below == sorted.length) {
            throw new Undefined("every resample lies on one side of the estimate");
        }
        double bias = NORMAL.inverseCumulativeProbability(below / (double) sorted.length);
        double z = NORMAL.inverseSurvivalProbability(Interval.alpha(confidence) / 2);
        return new Interval(corrected(bias, -z), corrected(bias, z));
    }

    private double corrected(double bias, double z) {
        double denominator = 1 - acceleration() * (bias + z);
        if (denominator <= 0) {
            throw new Undefined("the values are too skewed for a BCa interval of this confidence");
        }
        return quantile(NORMAL.cumulativeProbability(bias + (bias + z) / denominator));
    }

    private double acceleration() {
        double squares = 0;
        double cubes = 0;
        for (double[] group : groups) {
            double mean = Summary.of(group).mean();
            for (double value : group) {
                double u = (value - mean) / group.length;
                squares += u * u;
                cubes += u * u * u;
            }
        }
        return cubes / (6 * squares * Math.sqrt(squares));
    }

    /** The value of rank (R + 1) p, interpolated on the normal scale (Davison and Hinkley 1997). */
    private double quantile(double probability) {
        double places = sorted.length + 1.0;
        int rank = (int) (places * probability);
        if (rank < 1 || rank >= sorted.length) {
            throw new Undefined("a limit lies beyond the most extreme resample; raise 'resamples'");
        }
        double from = NORMAL.inverseCumulativeProbability(rank / places);
        double to = NORMAL.inverseCumulativeProbability((rank + 1) / places);
        double share = (NORMAL.inverseCumulativeProbability(probability) - from) / (to - from);
        return sorted[rank - 1] + share * (sorted[rank] - sorted[rank - 1]);
    }

    private void requireSpread() {
        if (groups.stream().allMatch(group -> Summary.of(group).sd() <= noise)) {
            throw new Undefined("every resample gives the same value");
        }
    }
}
