package org.gaitbook.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** The cells of fully crossed factors, the first factor changing slowest. With no factors there is one cell. */
public final class CrossedFactors {

    private final int[] levels;

    public CrossedFactors(int[] levels) {
        this.levels = levels.clone();
    }

    public int factors() {
        return levels.length;
    }

    public int levels(int factor) {
        return levels[factor];
    }

    public int cells() {
        return Arrays.stream(levels).reduce(1, Math::multiplyExact);
    }

    public int cell(int[] levelOfEachFactor) {
        if (levelOfEachFactor.length != levels.length) {
            throw new IllegalArgumentException("One level of each factor is needed");
        }
        int cell = 0;
        for (int factor = 0; factor < levels.length; factor++) {
            cell = cell * levels[factor] + Objects.checkIndex(levelOfEachFactor[factor], levels[factor]);
        }
        return cell;
    }

    public List<Integer> levelsOf(int cell) {
        return IntStream.range(0, factors())
                .mapToObj(factor -> levelOf(cell, factor))
                .toList();
    }

    public int levelOf(int cell, int factor) {
        int rest = cell;
        for (int faster = levels.length - 1; faster > factor; faster--) {
            rest /= levels[faster];
        }
        return rest % levels[factor];
    }

    /** Every set of factors in the order of an R formula: none, the main effects, the pairs, and so on. */
    public List<List<Integer>> terms() {
        return IntStream.range(0, 1 << factors())
                .mapToObj(set -> IntStream.range(0, factors())
                        .filter(factor -> (set >> factor & 1) == 1)
                        .boxed()
                        .toList())
                .sorted(Comparator.comparingInt(List::size))
                .toList();
    }

    /** Orthonormal contrasts of a term: a row for each cell, a column for each degree of freedom. */
    public RealMatrix contrasts(List<Integer> term) {
        CrossedFactors columns = new CrossedFactors(IntStream.range(0, factors())
                .map(factor -> term.contains(factor) ? levels[factor] - 1 : 1)
                .toArray());
        RealMatrix contrasts = MatrixUtils.createRealMatrix(cells(), columns.cells());
        for (int cell = 0; cell < cells(); cell++) {
            for (int column = 0; column < columns.cells(); column++) {
                double weight = 1;
                for (int factor = 0; factor < factors(); factor++) {
                    weight *= term.contains(factor)
                            ? helmert(levelOf(cell, factor), columns.levelOf(column, factor) + 1)
                            : 1 / Math.sqrt(levels[factor]);
                }
                contrasts.setEntry(cell, column, weight);
            }
        }
        return contrasts;
    }

    /** A level's weight in the unit contrast of the level {@code compared} with the mean of those before it. */
    private static double helmert(int level, int compared) {
        if (level > compared) {
            return 0;
        }
        return (level == compared ? compared : -1) / Math.sqrt(compared * (compared + 1.0));
    }
}
