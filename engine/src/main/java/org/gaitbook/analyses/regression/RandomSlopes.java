package org.gaitbook.analyses.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gaitbook.analyses.Term;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.stats.Rounding;
import org.gaitbook.stats.regression.RandomTerm;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Each participant's intercept and slopes, all correlated. The fit sees standardised predictors, which give the same
 * model and an easier search; the covariance is turned back to the predictors' own units.
 */
record RandomSlopes(List<Observation> observations, List<Slope> slopes) {

    /** A number, or a later level of a factor against its first, with its value in each observation. */
    record Slope(Term term, double[] values, double mean, double sd) {

        static Slope of(Term term, double[] values) {
            double mean = Arrays.stream(values).average().orElseThrow();
            double squares = Arrays.stream(values)
                    .map(each -> (each - mean) * (each - mean))
                    .sum();
            return new Slope(term, values, mean, Math.sqrt(squares / values.length));
        }
    }

    static RandomSlopes of(List<String> names, ModelMatrix matrix) {
        List<Observation> rows = matrix.data().observations();
        List<Slope> slopes = new ArrayList<>();
        for (String name : names) {
            Covariate predictor = predictor(name, matrix);
            double[] origin = predictor.origin();
            for (int i = 0; i < predictor.width(); i++) {
                int column = i;
                double[] values = rows.stream()
                        .mapToDouble(each -> predictor.columns(each)[column] - origin[column])
                        .toArray();
                requireVariationWithin(rows, values, predictor.term());
                slopes.add(Slope.of(predictor.term(column), values));
            }
        }
        return new RandomSlopes(rows, slopes);
    }

    private static Covariate predictor(String name, ModelMatrix matrix) {
        ModelKeys keys = matrix.keys();
        if (!keys.fixed().contains(name)) {
            return matrix.covariates().get(keys.covariates().indexOf(name));
        }
        Variable factor = Variable.named(name, !keys.numeric().contains(name), keys.fixed(), matrix.sample());
        return Covariate.of(Term.effect(List.of(name)), factor, 1, matrix.data().observations());
    }

    private static void requireVariationWithin(List<Observation> rows, double[] values, Term term) {
        double noise = Rounding.noise(values);
        Map<String, Double> first = new HashMap<>();
        if (IntStream.range(0, values.length)
                .allMatch(i -> Math.abs(first.computeIfAbsent(rows.get(i).participant(), id -> values[i]) - values[i])
                        <= noise)) {
            throw new Undefined(term.words() + " does not vary within any participant, so it can have no random slope");
        }
    }

    RandomTerm term() {
        double[][] z = new double[observations.size()][1 + slopes.size()];
        for (int row = 0; row < z.length; row++) {
            z[row][0] = 1;
            for (int i = 0; i < slopes.size(); i++) {
                Slope slope = slopes.get(i);
                z[row][i + 1] = (slope.values()[row] - slope.mean()) / slope.sd();
            }
        }
        return new RandomTerm(Grouping.PARTICIPANTS.intercepts(observations).levels(), z);
    }

    /** The covariance of the intercept at 0 and the slopes per unit, from that of {@link #term}'s effects. */
    double[][] inOwnUnits(double[][] covariance) {
        RealMatrix back = MatrixUtils.createRealIdentityMatrix(covariance.length);
        for (int i = 0; i < slopes.size(); i++) {
            Slope slope = slopes.get(i);
            back.setEntry(0, i + 1, -slope.mean() / slope.sd());
            back.setEntry(i + 1, i + 1, 1 / slope.sd());
        }
        return back.multiply(MatrixUtils.createRealMatrix(covariance))
                .multiplyTransposed(back)
                .getData();
    }
}
