package org.gaitbook.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gaitbook.faults.Undefined;

/**
 * The empirical ROC curve, as R's pROC with {@code direction = "<"}: a value above the cut-off counts as a case. The area
 * is the chance that a case has a higher value than a control, with ties counting half.
 *
 * @param se of the area, from the variances of each group's placements among the other (DeLong et al. 1988)
 * @param points from the lowest cut-off, −∞, to the highest, ∞; the others lie midway between neighbouring values
 */
public record RocCurve(double area, Attempt<Double> se, List<Point> points) {

    private static final double EQUAL_INDEX = 1e-12;

    /** What one cut-off achieves. */
    public record Point(double cutoff, double sensitivity, double specificity) {

        public double youden() {
            return sensitivity + specificity - 1;
        }
    }

    public static RocCurve of(double[] controls, double[] cases) {
        double[] values = Ranks.joined(controls, cases);
        double[] ranks = Ranks.of(values).values();
        double[] ofControls = Arrays.copyOf(ranks, controls.length);
        double[] ofCases = Arrays.copyOfRange(ranks, controls.length, ranks.length);
        if (Arrays.stream(ranks).distinct().count() < 2) {
            throw new Undefined("all participants have the same value");
        }
        double pairsWon = Arrays.stream(ofCases).sum() - cases.length * (cases.length + 1.0) / 2;
        return new RocCurve(
                pairsWon / cases.length / controls.length,
                Attempt.of(() -> se(ofControls, ofCases)),
                points(values, ranks, controls.length));
    }

    private static double se(double[] controls, double[] cases) {
        if (Math.min(controls.length, cases.length) < 2) {
            throw new Undefined("each level needs at least 2 participants");
        }
        double variance = varianceOfMeanPlacement(controls, cases) + varianceOfMeanPlacement(cases, controls);
        if (variance == 0) {
            throw new Undefined("the two levels do not overlap, so DeLong's variance is zero");
        }
        return Math.sqrt(variance);
    }

    /** A rank among all, less the rank within the group, counts the others who lie below. */
    private static double varianceOfMeanPlacement(double[] ranks, double[] others) {
        double[] within = Ranks.of(ranks).values();
        double[] below = IntStream.range(0, ranks.length)
                .mapToDouble(i -> ranks[i] - within[i])
                .toArray();
        return Math.pow(Summary.of(below).sd() / others.length, 2) / ranks.length;
    }

    private static List<Point> points(double[] values, double[] ranks, int controls) {
        List<Integer> order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .toList();
        double cases = values.length - controls;
        List<Point> points = new ArrayList<>(List.of(new Point(Double.NEGATIVE_INFINITY, 1, 0)));
        int controlsBelow = 0;
        for (int below = 1; below < values.length; below++) {
            int last = order.get(below - 1);
            int next = order.get(below);
            controlsBelow += last < controls ? 1 : 0;
            if (ranks[next] > ranks[last]) {
                points.add(new Point(
                        (values[last] + values[next]) / 2,
                        (cases - (below - controlsBelow)) / cases,
                        (double) controlsBelow / controls));
            }
        }
        points.add(new Point(Double.POSITIVE_INFINITY, 0, 1));
        return List.copyOf(points);
    }

    /** Cut off at 0 and 1. */
    public Interval interval(double confidence) {
        double margin =
                se.get() * NormalDistribution.of(0, 1).inverseSurvivalProbability(Interval.alpha(confidence) / 2);
        return new Interval(Math.max(0, area - margin), Math.min(1, area + margin));
    }

    /** The distance from an area of 0.5, in standard errors. */
    public double z() {
        return (area - 0.5) / se.get();
    }

    public double p() {
        return 2 * NormalDistribution.of(0, 1).survivalProbability(Math.abs(z()));
    }

    /** The points with the largest Youden index, the lowest cut-off first. Empty if none does better than chance. */
    public List<Point> best() {
        Optional<Double> most = points.stream().map(Point::youden).max(Comparator.naturalOrder());
        return points.stream()
                .filter(point -> point.youden() > EQUAL_INDEX && point.youden() > most.orElseThrow() - EQUAL_INDEX)
                .toList();
    }
}
