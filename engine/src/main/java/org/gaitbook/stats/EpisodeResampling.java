package org.gaitbook.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.TDistribution;
import org.gaitbook.faults.Undefined;
import org.gaitbook.signal.PlainSums;

/**
 * What a study would have found with n episodes: n of each participant's episodes in one condition are drawn with
 * replacement, many times over (Sloot et al., 2011, Annals of Biomedical Engineering 39:1563). Participants are not
 * resampled. A resample with no variance allows no t test, and counts as not significant.
 */
public final class EpisodeResampling {

    private final int episodes;
    private final double[] means;
    private final double[] variances;
    private final double noise;

    /** Draws {@code episodes} of the values, {@code resamples} times. */
    public EpisodeResampling(double[] values, int episodes, int resamples, UniformRandomProvider random) {
        this.episodes = episodes;
        means = new double[resamples];
        variances = new double[resamples];
        noise = Rounding.noise(values);
        double[] drawn = new double[episodes];
        for (int resample = 0; resample < resamples; resample++) {
            Arrays.setAll(drawn, i -> values[random.nextInt(values.length)]);
            means[resample] = PlainSums.mean(drawn);
            variances[resample] = variance(drawn, means[resample]);
        }
    }

    /** The SD of the resampled means as a percentage of their mean. */
    public double covPercent() {
        double mean = PlainSums.mean(means);
        if (mean <= noise) {
            throw new Undefined("a coefficient of variation needs a mean above zero");
        }
        return 100 * Math.sqrt(variance(means, mean)) / mean;
    }

    /** The percentage of resamples in which Student's two-sided t test finds no difference within one participant. */
    public static double individualMisses(EpisodeResampling earlier, EpisodeResampling later, double alpha) {
        int n = earlier.episodes;
        double critical = critical(2 * n - 2, alpha);
        double noise = Math.max(earlier.noise, later.noise);
        return percentMissed(earlier.means.length, resample -> {
            double pooledSd = Math.sqrt((earlier.variances[resample] + later.variances[resample]) / 2);
            double difference = later.means[resample] - earlier.means[resample];
            return pooledSd > noise && Math.abs(difference) > critical * pooledSd * Math.sqrt(2.0 / n);
        });
    }

    /** The same for the paired t test of the participants' means; one participant is at each index. */
    public static double groupMisses(List<EpisodeResampling> earlier, List<EpisodeResampling> later, double alpha) {
        int n = earlier.size();
        if (n < 2) {
            throw new Undefined("the paired t test needs at least 2 participants, but has " + n);
        }
        double critical = critical(n - 1, alpha);
        double noise = Stream.concat(earlier.stream(), later.stream())
                .mapToDouble(each -> each.noise)
                .max()
                .orElseThrow();
        double[] differences = new double[n];
        return percentMissed(earlier.get(0).means.length, resample -> {
            Arrays.setAll(differences, i -> later.get(i).means[resample] - earlier.get(i).means[resample]);
            double mean = PlainSums.mean(differences);
            double sd = Math.sqrt(variance(differences, mean));
            return sd > noise && Math.abs(mean) > critical * sd / Math.sqrt(n);
        });
    }

    private static double critical(int df, double alpha) {
        return TDistribution.of(df).inverseSurvivalProbability(alpha / 2);
    }

    private static double percentMissed(int resamples, IntPredicate significant) {
        return 100.0
                * IntStream.range(0, resamples).filter(significant.negate()).count()
                / resamples;
    }

    private static double variance(double[] values, double mean) {
        return PlainSums.squares(values, mean) / (values.length - 1);
    }
}
