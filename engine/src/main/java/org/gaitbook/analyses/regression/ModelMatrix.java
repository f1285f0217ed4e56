package org.gaitbook.analyses.regression;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Term;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Cell;
import org.gaitbook.stats.regression.Cluster;

/**
 * The fixed effects of a factorial model, and the weights of the coefficients that give its means and tests. Each cell of
 * the categorical factors has an intercept, and a slope for each product of numeric factors; the covariates follow.
 * This spans the same models as sum coding, so the tests are those of type III.
 *
 * @param cells of the categorical factors
 * @param products of numeric factors, beginning with the empty one, which stands for the intercepts
 */
record ModelMatrix(
        ModelKeys keys,
        AnalysisData sample,
        RegressionData data,
        List<Cell> cells,
        List<List<String>> products,
        List<Covariate> covariates) {

    /** The model of the complete observations in the cells of these factors. Notes who and what is missing. */
    static ModelMatrix of(ModelKeys keys, List<String> factors, AnalysisData sample, FindingBuilder builder) {
        Map<String, Variable> variables = new LinkedHashMap<>();
        keys.predictors()
                .forEach(each ->
                        variables.computeIfAbsent(each.name(), name -> Variable.named(name, false, factors, sample)));
        RegressionData data = RegressionData.of(sample, factors, variables, builder);
        for (Outcome other : sample.table().outcomes()) {
            if (variables.containsKey(other.name())) {
                sample.of(other).reportAveraging(factors, builder);
            }
        }
        List<Cell> cells = sample.cells(keys.categorical());
        for (Cell cell : cells) {
            if (data.observations().stream().noneMatch(each -> each.cell().within(cell))) {
                throw new Undefined(
                        cell.equals(Cell.ALL)
                                ? "no participant has all the values that the model needs"
                                : "the cell '" + cell.words() + "' is empty, and type III tests need every cell");
            }
        }
        return new ModelMatrix(
                keys,
                sample,
                data,
                cells,
                Stream.concat(Stream.of(List.<String>of()), Term.effects(keys.numbers()).stream())
                        .toList(),
                keys.predictors().stream()
                        .map(each -> Covariate.of(
                                each.term(sample.table()), data.variable(each), each.power(), data.observations()))
                        .toList());
    }

    List<Cluster> clusters() {
        return data.clusters(
                each -> row(each.cell(), factor -> number(each.cell(), factor), covariate -> covariate.columns(each)));
    }

    static double number(Cell cell, String factor) {
        return Double.parseDouble(cell.level(factor));
    }

    /** The marginal mean at these levels: other categories have equal weights, and other numbers are at their means. */
    double[] mean(Cell levels) {
        return row(
                levels,
                factor -> levels.levels().containsKey(factor)
                        ? number(levels, factor)
                        : data.observations().stream()
                                .mapToDouble(each -> number(each.cell(), factor))
                                .average()
                                .orElseThrow(),
                ModelMatrix::zeros);
    }

    /** The same where every numeric factor is 0, which is where the categorical factors are tested. */
    double[] meanAtZero(Cell levels) {
        return row(levels, factor -> 0, ModelMatrix::zeros);
    }

    /** The mean of a model without numeric factors, where this covariate and its powers have this value. */
    double[] meanAt(Variable variable, double value) {
        return row(
                Cell.ALL, factor -> 0, each -> each.variable().equals(variable) ? each.atNumber(value) : zeros(each));
    }

    /** The mean of the cells where every number is 0 and every categorical covariate is at its first level. */
    double[] intercept() {
        return row(Cell.ALL, factor -> 0, Covariate::origin);
    }

    /** The coefficient of a product of numeric factors, averaged over the cells that have these levels. */
    double[] slope(List<String> product, Cell levels) {
        return weights(product, shares(levels));
    }

    /**
     * The type III hypothesis of an effect: differences from the first levels of its categorical factors, with equal weight
     * for all levels of the others, in the coefficients of its numeric ones.
     */
    double[][] hypothesis(List<String> effect) {
        List<String> product = effect.stream().filter(keys.numeric()::contains).toList();
        List<String> factors =
                effect.stream().filter(factor -> !product.contains(factor)).toList();
        if (factors.isEmpty()) {
            return new double[][] {slope(product, Cell.ALL)};
        }
        Cell first = cells.get(0);
        return sample.cells(factors).stream()
                .filter(later -> factors.stream().noneMatch(f -> later.level(f).equals(first.level(f))))
                .map(later -> weights(
                        product,
                        cell -> factors.stream()
                                .mapToInt(f -> (cell.level(f).equals(later.level(f)) ? 1 : 0)
                                        - (cell.level(f).equals(first.level(f)) ? 1 : 0))
                                .reduce(1, (a, b) -> a * b)))
                .toArray(double[][]::new);
    }

    /** Picks out each of a covariate's coefficients. */
    double[][] hypothesis(Covariate covariate) {
        return IntStream.range(0, covariate.width())
                .mapToObj(column -> columns(product -> 0, cell -> 0, each -> {
                    double[] weights = zeros(each);
                    if (each.equals(covariate)) {
                        weights[column] = 1;
                    }
                    return weights;
                }))
                .toArray(double[][]::new);
    }

    private double[] weights(List<String> product, ToDoubleFunction<Cell> ofCell) {
        return columns(each -> each.equals(product) ? 1 : 0, ofCell, ModelMatrix::zeros);
    }

    private double[] row(Cell levels, ToDoubleFunction<String> numbers, Function<Covariate, double[]> values) {
        return columns(
                product -> product.stream().mapToDouble(numbers).reduce(1, (a, b) -> a * b), shares(levels), values);
    }

    private ToDoubleFunction<Cell> shares(Cell levels) {
        Cell chosen = levels.only(keys.categorical());
        double share = 1.0 / cells.stream().filter(cell -> cell.within(chosen)).count();
        return cell -> cell.within(chosen) ? share : 0;
    }

    private double[] columns(
            ToDoubleFunction<List<String>> ofProduct,
            ToDoubleFunction<Cell> ofCell,
            Function<Covariate, double[]> ofCovariate) {
        DoubleStream.Builder row = DoubleStream.builder();
        for (List<String> product : products) {
            double multiplier = ofProduct.applyAsDouble(product);
            cells.forEach(cell -> row.add(multiplier * ofCell.applyAsDouble(cell)));
        }
        covariates.forEach(
                covariate -> Arrays.stream(ofCovariate.apply(covariate)).forEach(row));
        return row.build().toArray();
    }

    private static double[] zeros(Covariate covariate) {
        return new double[covariate.width()];
    }
}
