package org.gaitbook.stats.anova;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.stats.CrossedFactors;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * The mean at given levels of some factors, every level of the other factors weighing the same.
 *
 * @param groups the weight of each group
 * @param conditions the weight of each condition
 */
record MarginalMean(List<Integer> levels, RealVector groups, RealVector conditions) {

    static MarginalMean of(CellMeans model, List<Integer> factors, List<Integer> levels) {
        return new MarginalMean(
                levels,
                weights(model.groups(), 0, factors, levels),
                weights(model.conditions(), model.groups().factors(), factors, levels));
    }

    double minus(MarginalMean other, CellMeans model) {
        return groups.dotProduct(model.means().operate(conditions))
                - other.groups.dotProduct(model.means().operate(other.conditions));
    }

    /** Σ weight² / n: what turns the variance of a participant's value into that of this mean. */
    double varianceFactor(CellMeans model) {
        return IntStream.range(0, groups.getDimension())
                .mapToDouble(group -> Math.pow(groups.getEntry(group), 2) / model.sizes()[group])
                .sum();
    }

    private static RealVector weights(
            CrossedFactors crossing, int firstFactor, List<Integer> factors, List<Integer> levels) {
        RealVector weights = new ArrayRealVector(crossing.cells(), 1.0);
        for (int factor = 0; factor < crossing.factors(); factor++) {
            int chosen = factors.indexOf(firstFactor + factor);
            for (int cell = 0; chosen >= 0 && cell < crossing.cells(); cell++) {
                if (crossing.levelOf(cell, factor) != levels.get(chosen)) {
                    weights.setEntry(cell, 0);
                }
            }
        }
        return weights.mapDivide(weights.getL1Norm());
    }
}
