package org.gaitbook.stats.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaitbook.stats.Correction;
import org.gaitbook.stats.regression.LinearMixedModel.Estimation;
import org.junit.jupiter.api.Test;

/** Simulated data with no effect. The bounds are three binomial standard errors about 5%. */
class NullRejectionTest {

    private final Random random = new Random(3);

    private static void assertAboutFivePercent(int rejected, int runs) {
        double margin = 3 * Math.sqrt(0.05 * 0.95 / runs);
        assertThat((double) rejected / runs).isBetween(0.05 - margin, 0.05 + margin);
    }

    @Test
    void groupsThatDifferOnlyInACovariate() {
        int runs = 1500;
        int effects = 0;
        int pairs = 0;
        List<double[]> means = List.of(new double[] {1, 0, 0, 0}, new double[] {0, 1, 0, 0}, new double[] {0, 0, 1, 0});
        for (int run = 0; run < runs; run++) {
            List<Cluster> people = new ArrayList<>();
            for (int person = 0; person < 14; person++) {
                double[] x = means.get(person % 3).clone();
                x[3] = person % 3 + random.nextGaussian();
                people.add(new Cluster(List.of(new Cluster.Row(0, x, x[3] + random.nextGaussian()))));
            }
            LinearFit fit = OrdinaryLeastSquares.fit(people);
            effects += fit.test(new double[][] {{-1, 1, 0, 0}, {-1, 0, 1, 0}}).p() < 0.05 ? 1 : 0;
            pairs += new MarginalContrasts(Correction.HOLM, 0.95)
                            .compare(fit, means).stream().anyMatch(pair -> pair.pAdjusted() < 0.05)
                    ? 1
                    : 0;
        }
        assertAboutFivePercent(effects, runs);
        assertAboutFivePercent(pairs, runs);
    }

    @Test
    void groupsWithTheSameSlopeInEstimatingEquations() {
        int runs = 600;
        int rejected = 0;
        for (int run = 0; run < runs; run++) {
            List<Cluster> people = new ArrayList<>();
            for (int person = 0; person < 100; person++) {
                int group = person < 40 ? 0 : 1;
                double level = group + random.nextGaussian();
                double slope = 0.5 + 0.4 * random.nextGaussian();
                people.add(new Cluster(IntStream.range(0, person % 5 == 0 ? 2 : 3)
                        .mapToObj(time -> new Cluster.Row(
                                time,
                                new double[] {1, group, time, group * time},
                                level + slope * time + random.nextGaussian()))
                        .toList()));
            }
            EstimatingEquations fit =
                    EstimatingEquations.fit(people, EstimatingEquations.WorkingCorrelation.EXCHANGEABLE);
            rejected += fit.test(3, 1).p() < 0.05 ? 1 : 0;
        }
        assertAboutFivePercent(rejected, runs);
    }

    @Test
    void slopesThatVaryAboutZero() {
        int runs = 400;
        int rejected = 0;
        RandomTerm term = new RandomTerm(
                IntStream.range(0, 40).map(row -> row / 4).toArray(),
                IntStream.range(0, 40)
                        .mapToObj(row -> new double[] {1, row % 4 - 1.5})
                        .toArray(double[][]::new));
        for (int run = 0; run < runs; run++) {
            List<Cluster> people = new ArrayList<>();
            for (int person = 0; person < 10; person++) {
                double level = random.nextGaussian();
                double slope = 0.6 * random.nextGaussian();
                people.add(new Cluster(IntStream.range(0, 4)
                        .mapToObj(time -> new Cluster.Row(
                                time, new double[] {1, time}, level + slope * time + random.nextGaussian()))
                        .toList()));
            }
            rejected += LinearMixedModel.fit(people, List.of(term), Estimation.REML)
                                    .test(new double[][] {{0, 1}})
                                    .p()
                            < 0.05
                    ? 1
                    : 0;
        }
        assertAboutFivePercent(rejected, runs);
    }
}
