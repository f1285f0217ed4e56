package org.gaitbook.dynamics;

import java.util.Arrays;
import java.util.List;
import org.gaitbook.faults.Undefined;
import org.gaitbook.signal.LineFit;
import org.gaitbook.signal.Moments;

/**
 * The least-squares fit of A·Bⁿ + C to the distances of the steps after a perturbation, from their peak at step 2 or
 * later (n = 0) to the last step, after Tachibana, Kagawa and Uno.
 *
 * <p>For a given B the model is a straight line in 1 + B + … + Bⁿ⁻¹, so only B is searched for: on ever finer
 * grids. The search reaches beyond 0 and 1, so that data which do not decay are refused, not clipped.
 *
 * @param rate B, the share of the excess distance that is left after each step; between 0 and 1
 * @param firstStep the step of the peak, counted from 1
 * @param fitted the curve at {@code firstStep} and each later step
 */
public record GeometricDecay(double rate, int firstStep, List<Double> fitted) {

    private static final int FEWEST_POINTS = 3;
    private static final double GRID = 0.005;
    private static final double ROUNDING = 1e-6;

    /** Fits the distances of steps 1, 2, and so on. */
    public static GeometricDecay fit(double[] perStep) {
        if (!Arrays.stream(perStep).allMatch(Double::isFinite)) {
            throw new Undefined("a step after the perturbation has no finite distance");
        }
        if (perStep.length <= FEWEST_POINTS) {
            throw new Undefined("a rate needs 4 steps after the perturbation, and there are " + perStep.length);
        }
        int peak = peakStep(perStep);
        double[] tail = Arrays.copyOfRange(perStep, peak - 1, perStep.length);
        if (tail.length < FEWEST_POINTS) {
            throw new Undefined("the distance peaks at step " + peak + " of " + perStep.length
                    + ", and a rate needs 3 steps from the peak on");
        }
        if (!Moments.varies(tail)) {
            throw new Undefined("the distance does not vary from step to step");
        }
        double rate = bestRate(tail);
        double[] curve = curve(tail, rate);
        if (rate < ROUNDING) {
            throw new Undefined(
                    "the distance falls to its final level within one step of its peak, too fast for a rate");
        }
        if (rate > 1 - ROUNDING || curve[1] >= curve[0]) {
            throw new Undefined("the distance does not level off after its peak");
        }
        return new GeometricDecay(rate, peak, Arrays.stream(curve).boxed().toList());
    }

    /** The first step from step 2 on that has the largest distance, counted from 1. */
    public static int peakStep(double[] perStep) {
        int peak = 1;
        for (int i = 2; i < perStep.length; i++) {
            if (perStep[i] > perStep[peak]) {
                peak = i;
            }
        }
        return peak + 1;
    }

    private static double bestRate(double[] tail) {
        double best = bestOnGrid(tail, 0.5, GRID, 150);
        for (double spacing = GRID / 10; spacing > 1e-10; spacing /= 10) {
            best = bestOnGrid(tail, best, spacing, 10);
        }
        return best;
    }

    private static double bestOnGrid(double[] tail, double middle, double spacing, int eachSide) {
        double best = middle;
        double least = Double.POSITIVE_INFINITY;
        for (int i = -eachSide; i <= eachSide; i++) {
            double rate = middle + i * spacing;
            double squares = residualSquares(tail, rate);
            if (squares < least) {
                least = squares;
                best = rate;
            }
        }
        return best;
    }

    private static double residualSquares(double[] tail, double rate) {
        double[] curve = curve(tail, rate);
        double squares = 0;
        for (int n = 0; n < tail.length; n++) {
            squares += (tail[n] - curve[n]) * (tail[n] - curve[n]);
        }
        return squares;
    }

    private static double[] curve(double[] tail, double rate) {
        double[] series = new double[tail.length];
        for (int n = 1; n < series.length; n++) {
            series[n] = 1 + rate * series[n - 1];
        }
        LineFit line = LineFit.of(series, tail);
        return Arrays.stream(series)
                .map(s -> line.intercept() + line.slope() * s)
                .toArray();
    }
}
