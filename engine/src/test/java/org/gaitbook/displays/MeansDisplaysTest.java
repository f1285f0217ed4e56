package org.gaitbook.displays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.gaitbook.Examples;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Table;
import org.gaitbook.faults.Refusal;
import org.gaitbook.metrics.MetricEntry;
import org.gaitbook.protocol.Tense;
import org.gaitbook.results.MethodsText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values and significant pairs are from R 4.2.2 with emmeans 1.8.4 on {@link Examples#SWAY}. */
class MeansDisplaysTest {
    private static final String ANOVA =
            "{type: anova, between: age, within: surface, where: {day: second}, posthoc: {compare: [age, surface]}}";
    private static final String SECOND_DAY = "where: {day: second}, across: [age, surface]";

    private static Table table(String keys, String analysis) {
        AnalysisResult result = Examples.analyse(analysis, Examples.SWAY);
        TableSpec spec = Examples.read(
                TableSpec.class,
                "{caption: Sway, rows: [{outcome: y, digits: 2}], " + keys + "}",
                (read, faults) -> read.marks()
                        .forEach(mark -> new TableMarks(read, Examples.DESIGN).check(mark, result.entry(), faults)));
        return new MeansTable(spec, Examples.table(Examples.SWAY), List.of(result), Map.of()).make("sway");
    }

    private static List<String> cells(Table table) {
        return table.rows().get(0).stream()
                .skip(1)
                .map(entry -> entry.text() + entry.marks())
                .toList();
    }

    @Test
    void marksStandOnTheCellsThatDifferFromTheReference() {
        Table table = table(
                SECOND_DAY
                        + ", marks: [{symbol: '*', analysis: main, factor: surface}, {symbol: $, analysis: main, factor: age, against: old}]",
                ANOVA);
        assertThat(cells(table)).containsExactly("12.25 (0.98)", "12.08 (0.63)$", "12.00 (1.02)", "15.70 (0.54)*");
        assertThat(table.columns().get(2).headings()).containsExactly("Young", "Floor (n = 3)");
        assertThat(table.notes())
                .anyMatch(note ->
                        note.startsWith("* p <") && note.contains("against belt") && note.contains("leave out"));
    }

    @Test
    void marksCanComeFromTestsRepeatedByLevel() {
        Table table = table(
                "where: {day: second}, across: [surface, age], show: median_quartiles, marks: [{symbol: $, analysis: main, factor: age}]",
                "{type: welch_t, factor: age, by: [day, surface]}");
        assertThat(table.rows().get(0)).extracting(Table.Entry::marks).containsExactly("", "", "", "", "$");
        assertThat(cells(table).get(3)).isEqualTo("15.50 [15.50, 16.25]$");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        across: [age, surface] | treat day differently
        across: [surface], where: {day: second} | treat age differently
        where: {day: second, surface: belt} | one level of surface
        """)
    void refusesAMarkThatIsNotOfTheTablesCells(String keys, String fault) {
        assertThatThrownBy(() -> table(keys + ", marks: [{symbol: '*', analysis: main, factor: surface}]", ANOVA))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(fault);
    }

    @Test
    void saysWhatWasAveragedAndForWhomALevelIsMissing() {
        assertThat(String.join(" ", table("across: [age, surface]", ANOVA).notes()))
                .contains("each averaged over day", "for a missing value: P2.");
    }

    private static Plot plot(Examples.Formula formula) {
        MeansSpec spec = Examples.read(MeansSpec.class, "{outcomes: y, where: {day: second}}");
        return new MeansFigure(spec, Examples.table(formula), 0.05)
                .make("sway")
                .panels()
                .get(0);
    }

    @Test
    void aFigureShowsEveryValueAndTheMeansWithTheirIntervals() {
        Plot plot = plot(Examples.SWAY);
        assertThat(plot.x().categories()).containsExactly("Belt", "Floor");
        assertThat(plot.series())
                .filteredOn(series -> series.mark() == Plot.Mark.DOTS)
                .flatExtracting(Plot.Series::points)
                .hasSize(17);
        Plot.Series old = plot.series().get(plot.series().size() - 1);
        assertThat(old.legend()).isEqualTo("Old");
        Plot.Point floor = old.points().get(1);
        assertThat(new double[] {Math.rint(floor.x()), floor.y(), floor.low(), floor.high()})
                .containsExactly(new double[] {1, 15.7, 15.0270341494, 16.3729658506}, within(1e-8));
    }

    @Test
    void aFigureSurvivesNoVarianceAndNoValue() {
        assertThat(plot((p, surface, day) -> 1).series())
                .flatExtracting(Plot.Series::points)
                .isNotEmpty()
                .allMatch(point -> point.low() == 1 && point.high() == 1);
        assertThat(plot((p, surface, day) -> Double.NaN).series())
                .flatExtracting(Plot.Series::points)
                .isEmpty();
    }

    @Test
    void theMethodsStateWhatAnAnalysisCoversAndWhatAMetricIsCalled() {
        MethodsText text = MethodsText.of(
                Examples.DESIGN,
                List.of(),
                List.of(),
                Map.of("y", Examples.read(MetricEntry.class, "{type: rms, channels: V, label: Sway}")),
                List.of(Examples.read(
                        AnalysisEntry.class, "{type: describe, where: {age: old}, by: surface, alpha: 0.01}")),
                List.of(Examples.Y),
                0.05,
                Tense.PAST);
        assertThat(text.metrics().get(0)).endsWith("This is reported as Sway.");
        assertThat(text.statistics().get(0))
                .contains("where age is old", "separately for each surface", "values over day", ".01");
    }
}
