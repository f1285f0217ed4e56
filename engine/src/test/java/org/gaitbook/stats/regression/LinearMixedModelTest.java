package org.gaitbook.stats.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.regression.LinearMixedModel.Estimation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from R 4.2.2 with lmerTest 3.1-3, printed by analyses/random/fixtures.R for simulated data. */
class LinearMixedModelTest {

    private record Line(int trial, String surface, String participant, double y) {}

    private final List<Line> lines;

    LinearMixedModelTest() throws IOException {
        try (InputStream in = Objects.requireNonNull(
                LinearMixedModelTest.class.getResourceAsStream("/org/gaitbook/analyses/random/outcomes.csv"))) {
            lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .map(c -> new Line(Integer.parseInt(c[0]), c[1], c[2], Double.parseDouble(c[4])))
                    .toList();
        }
    }

    private List<Cluster> clusters() {
        return lines.stream()
                .collect(Collectors.groupingBy(
                        Line::participant,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                line -> new Cluster.Row(lines.indexOf(line), new double[] {1, line.trial()}, line.y()),
                                Collectors.toList())))
                .values()
                .stream()
                .map(Cluster::new)
                .toList();
    }

    private int[] levels(Function<Line, String> name) {
        List<String> names = lines.stream().map(name).distinct().toList();
        return lines.stream().map(name).mapToInt(names::indexOf).toArray();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        REML, 0.3408078, 1.927155, 10.76271, 8.719112, -1.449252, 0.4152158, 1.619936
        ML, 0.3422419, 2.142499, 10.93294, 7.923828, -1.304934, 0.3711227, 1.627682
        """)
    void fitsCorrelatedSlopesBesideACrossedTerm(
            Estimation estimation,
            double slope,
            double f,
            double df,
            double ofIntercepts,
            double covariance,
            double ofSlopes,
            double residual) {
        RandomTerm slopes = new RandomTerm(
                levels(Line::participant),
                lines.stream().map(line -> new double[] {1, line.trial()}).toArray(double[][]::new));
        RandomTerm crossed = RandomTerm.intercept(levels(line -> line.surface() + line.trial()));
        LinearMixedModel model = LinearMixedModel.fit(clusters(), List.of(slopes, crossed), estimation);
        LinearFit.FTest test = model.test(new double[][] {{0, 1}});
        assertThat(model.estimate(new double[] {0, 1})).isCloseTo(slope, withinPercentage(0.01));
        assertThat(test.f()).isCloseTo(f, withinPercentage(0.01));
        assertThat(test.df2()).isCloseTo(df, withinPercentage(0.01));
        assertThat(model.covariance(0)[0][0]).isCloseTo(ofIntercepts, withinPercentage(0.01));
        assertThat(model.covariance(0)[0][1]).isCloseTo(covariance, withinPercentage(0.01));
        assertThat(model.covariance(0)[1][1]).isCloseTo(ofSlopes, withinPercentage(0.01));
        assertThat(model.residualVariance()).isCloseTo(residual, withinPercentage(0.01));
    }

    @Test
    void refusesTermsThatTheDataCannotTellApart() {
        RandomTerm term = RandomTerm.intercept(levels(Line::participant));
        assertThatThrownBy(() -> LinearMixedModel.fit(clusters(), List.of(term, term), Estimation.REML))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("apart");
    }
}
