package org.gaitbook.stats.anova;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.CrossedFactors;
import org.gaitbook.stats.Rounding;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The multivariate model behind the ANOVA and its comparisons: a mean for each group in each condition.
 *
 * @param means a row for each group, a column for each condition; less a common offset, which no contrast sees
 * @param residuals a row for each participant, a column for each condition
 * @param noise the largest standard deviation that counts as rounding
 */
record CellMeans(
        CrossedFactors groups,
        CrossedFactors conditions,
        int[] sizes,
        RealMatrix means,
        RealMatrix residuals,
        double noise) {

    static CellMeans fit(
            CrossedFactors groups,
            CrossedFactors conditions,
            List<RepeatedMeasuresAnova.Participant> participants,
            Function<List<Integer>, String> groupName) {
        int[] sizes = sizes(groups, participants, groupName);
        double[][] values = participants.stream()
                .map(RepeatedMeasuresAnova.Participant::values)
                .toArray(double[][]::new);
        if (Arrays.stream(values).anyMatch(row -> row.length != conditions.cells())) {
            throw new IllegalArgumentException("Each participant needs one value for each condition");
        }
        double noise = Rounding.noise(values);
        RealMatrix residuals = MatrixUtils.createRealMatrix(values).scalarAdd(-values[0][0]);
        RealMatrix means = MatrixUtils.createRealMatrix(groups.cells(), conditions.cells());
        int[] groupOf = participants.stream()
                .mapToInt(each -> groups.cell(each.groupLevels()))
                .toArray();
        for (int condition = 0; condition < conditions.cells(); condition++) {
            for (int i = 0; i < values.length; i++) {
                means.addToEntry(groupOf[i], condition, residuals.getEntry(i, condition) / sizes[groupOf[i]]);
            }
            for (int i = 0; i < values.length; i++) {
                residuals.addToEntry(i, condition, -means.getEntry(groupOf[i], condition));
            }
        }
        return new CellMeans(groups, conditions, sizes, means, residuals, noise);
    }

    int participants() {
        return residuals.getRowDimension();
    }

    int residualDf() {
        return participants() - groups.cells();
    }

    /** Whether a variance is more than rounding noise. */
    boolean varies(double variance) {
        return Math.sqrt(variance) > noise;
    }

    private static int[] sizes(
            CrossedFactors groups,
            List<RepeatedMeasuresAnova.Participant> participants,
            Function<List<Integer>, String> groupName) {
        if (participants.size() < 2) {
            throw new Undefined(
                    "the ANOVA needs at least 2 participants with complete data, but has " + participants.size());
        }
        int[] sizes = new int[groups.cells()];
        for (RepeatedMeasuresAnova.Participant participant : participants) {
            sizes[groups.cell(participant.groupLevels())]++;
        }
        for (int group = 0; group < sizes.length; group++) {
            if (sizes[group] == 0) {
                throw new Undefined(
                        "no participant in " + groupName.apply(groups.levelsOf(group)) + " has complete data");
            }
        }
        if (participants.size() == sizes.length) {
            throw new Undefined(
                    "each group has only one participant with complete data, so nothing shows how participants vary");
        }
        return sizes;
    }
}
