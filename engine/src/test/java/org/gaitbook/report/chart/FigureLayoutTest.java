package org.gaitbook.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Plot;
import org.junit.jupiter.api.Test;

class FigureLayoutTest {

    private static Drawing draw(int panels, Plot.Axis x, Plot.Mark mark, double... y) {
        double[] places = IntStream.range(0, y.length).asDoubleStream().toArray();
        Plot plot = new Plot("Title", x, Plot.Axis.of("y"), List.of(Plot.Series.of(mark, 0, "Key", places, y)));
        return FigureLayout.of(new Figure("f", "", Collections.nCopies(panels, plot)), 475, 620);
    }

    @Test
    void ticksAreRoundAndExact() {
        assertThat(Scale.covering(new double[] {-0.1, 0.3}, List.of(), false).ticks(5))
                .extracting(Scale.Tick::label)
                .containsExactly("−0.1", "0.0", "0.1", "0.2", "0.3");
        assertThat(Scale.covering(new double[] {1, 3}, List.of(), false).ticks(9))
                .extracting(Scale.Tick::label)
                .containsExactly("1", "2", "3");
    }

    @Test
    void everyMarkStaysInsideTheDrawingWhateverTheData() {
        double[][] cases = {
            {}, {0}, {5, 5, 5}, {0.3, 0.1 + 0.2}, {1, Double.NaN, 2}, {Double.NaN}, {-1e15, 1e-9}, {1e-300, 2e-300}
        };
        for (Plot.Mark mark : Plot.Mark.values()) {
            for (double[] y : cases) {
                Drawing drawing = draw(1, Plot.Axis.of("x"), mark, y);
                assertThat(drawing.shapes().stream().flatMap(shape -> shape.vertices().stream()))
                        .isNotEmpty()
                        .allMatch(at ->
                                at.x() >= 0 && at.x() <= drawing.width() && at.y() >= 0 && at.y() <= drawing.height());
            }
        }
    }

    @Test
    void aHigherValueIsDrawnHigherAndLevelWithItsTick() {
        Drawing drawing = draw(1, new Plot.Axis("", List.of("a", "b")), Plot.Mark.MARKERS, 10, 20);
        List<Drawing.Vertex> markers = drawing.shapes().stream()
                .filter(shape -> shape.radius() > 0)
                .map(shape -> shape.vertices().get(0))
                .toList();
        assertThat(markers.get(1).y()).isLessThan(markers.get(0).y());
        assertThat(drawing.texts())
                .filteredOn(text -> text.text().equals("20"))
                .singleElement()
                .satisfies(tick -> assertThat(tick.y() - tick.size() / 3)
                        .isCloseTo(markers.get(1).y(), within(0.5)));
    }

    @Test
    void upToEighteenPanelsFitThePageUnscaledUnderOneLegend() {
        for (int panels = 1; panels <= 18; panels++) {
            Drawing drawing = draw(panels, Plot.Axis.of(""), Plot.Mark.LINE, 1, 2);
            assertThat(drawing.height()).isLessThanOrEqualTo(620);
            assertThat(drawing.texts())
                    .filteredOn(text -> text.text().equals("Title"))
                    .hasSize(panels);
            assertThat(drawing.texts())
                    .filteredOn(text -> text.text().equals("Key"))
                    .hasSize(1);
        }
    }

    @Test
    void crowdedCategoriesAreSlantedAndKeptApart() {
        List<String> names = IntStream.range(0, 100).mapToObj(i -> "Walker" + i).toList();
        List<Drawing.Text> labels = draw(1, new Plot.Axis("", names), Plot.Mark.DOTS, 1).texts().stream()
                .filter(text -> names.contains(text.text()))
                .toList();
        assertThat(labels).hasSizeGreaterThan(20).allMatch(label -> label.degrees() == 45);
        assertThat((labels.get(1).x() - labels.get(0).x()) * Math.sqrt(0.5))
                .isGreaterThanOrEqualTo(labels.get(0).size());
    }
}
