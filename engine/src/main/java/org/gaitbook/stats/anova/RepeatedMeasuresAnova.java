package org.gaitbook.stats.anova;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.Attempt;
import org.gaitbook.stats.CrossedFactors;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * Factorial ANOVA with any number of between- and within-participant factors, and groups of any sizes, as R's afex:
 * type III sums of squares, which weight every group equally.
 *
 * <p>Factors are numbered from 0, those between participants first. With M the cell means, L a term's contrasts of the
 * groups, P its orthonormal contrasts of the conditions and D = diag(1/n), its sum of squares is the trace of (LMP)′
 * (LDL′)⁻¹ (LMP).
 */
public final class RepeatedMeasuresAnova {

    /**
     * A participant with complete data.
     *
     * @param groupLevels the level, from 0, of each between-participant factor
     * @param values one for each condition, the first within-participant factor changing slowest
     */
    public record Participant(int[] groupLevels, double[] values) {}

    /**
     * A main effect or interaction.
     *
     * @param factors in rising order, so those between participants come first
     * @param test not computed where the term's error has no variance
     */
    public record Term(List<Integer> factors, int df1, int df2, double sumOfSquares, Attempt<FTest> test) {}

    /**
     * The test of a term.
     *
     * @param p not corrected for sphericity
     * @param eta2Partial SS / (SS + its error SS)
     * @param eta2Generalized SS / (SS + every error SS), which takes all factors as manipulated (Olejnik and Algina 2003)
     * @param sphericity present where the term has more than one within-participant degree of freedom
     */
    public record FTest(
            double f, double p, double eta2Partial, double eta2Generalized, Optional<Sphericity> sphericity) {}

    private final CellMeans model;
    private final List<ErrorStratum> strata;
    private final List<Term> terms;

    private RepeatedMeasuresAnova(CellMeans model) {
        this.model = model;
        this.strata = model.conditions().terms().stream()
                .map(within -> ErrorStratum.of(model, within))
                .toList();
        if (strata.stream().noneMatch(error -> model.varies(error.meanSquare()))) {
            throw new Undefined(noVarianceBetween("values"));
        }
        List<Term> found = new ArrayList<>();
        for (ErrorStratum error : strata) {
            for (List<Integer> between : model.groups().terms()) {
                if (!between.isEmpty() || !error.within().isEmpty()) {
                    found.add(term(between, error));
                }
            }
        }
        this.terms = List.copyOf(found);
    }

    /** Fits the model, given the number of levels of each between- and each within-participant factor. */
    public static RepeatedMeasuresAnova fit(int[] betweenLevels, int[] withinLevels, List<Participant> participants) {
        return fit(betweenLevels, withinLevels, participants, levels -> "one of the groups");
    }

    /** Fits the model; {@code groupName} words an empty group, from its levels, for "no participant in …". */
    public static RepeatedMeasuresAnova fit(
            int[] betweenLevels,
            int[] withinLevels,
            List<Participant> participants,
            Function<List<Integer>, String> groupName) {
        if (betweenLevels.length + withinLevels.length == 0) {
            throw new Undefined("the ANOVA has no factor to test");
        }
        if (IntStream.concat(Arrays.stream(betweenLevels), Arrays.stream(withinLevels))
                .anyMatch(count -> count < 2)) {
            throw new Undefined("every factor of an ANOVA needs at least 2 levels");
        }
        return new RepeatedMeasuresAnova(CellMeans.fit(
                new CrossedFactors(betweenLevels), new CrossedFactors(withinLevels), participants, groupName));
    }

    /** In afex's order: the terms between participants, then each within-participant term and its interactions with them. */
    public List<Term> terms() {
        return terms;
    }

    public int participants() {
        return model.participants();
    }

    CellMeans model() {
        return model;
    }

    List<ErrorStratum> strata() {
        return strata;
    }

    private Term term(List<Integer> between, ErrorStratum error) {
        RealMatrix groupContrasts = model.groups().contrasts(between).transpose();
        RealMatrix effects = groupContrasts.multiply(model.means()).multiply(error.contrasts());
        RealMatrix inverseSizes = MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(model.sizes()).mapToDouble(n -> 1.0 / n).toArray());
        RealMatrix covariance = groupContrasts.multiply(inverseSizes).multiplyTransposed(groupContrasts);
        RealMatrix weighted = new QRDecomposition(covariance).getSolver().solve(effects);
        double sumOfSquares = effects.transposeMultiply(weighted).getTrace();
        int df1 = groupContrasts.getRowDimension() * error.dimension();
        Stream<Integer> within =
                error.within().stream().map(factor -> factor + model.groups().factors());
        List<Integer> factors = Stream.concat(between.stream(), within).toList();
        Attempt<FTest> test = Attempt.of(() -> test(sumOfSquares, df1, error));
        return new Term(factors, df1, error.df(), sumOfSquares, test);
    }

    private FTest test(double sumOfSquares, int df1, ErrorStratum error) {
        if (!model.varies(error.meanSquare())) {
            throw new Undefined(
                    error.within().isEmpty()
                            ? noVarianceBetween("mean")
                            : "no variance within participants: " + noVarianceBetween("effect of these conditions"));
        }
        double f = sumOfSquares / df1 / error.meanSquare();
        double allErrors =
                strata.stream().mapToDouble(ErrorStratum::sumOfSquares).sum();
        return new FTest(
                f,
                FDistribution.of(df1, error.df()).survivalProbability(f),
                sumOfSquares / (sumOfSquares + error.sumOfSquares()),
                sumOfSquares / (sumOfSquares + allErrors),
                error.dimension() > 1 ? Optional.of(Sphericity.of(error, f, df1)) : Optional.empty());
    }

    private String noVarianceBetween(String what) {
        return "all participants " + (model.groups().factors() == 0 ? "" : "of a group ") + "have the same " + what;
    }
}
