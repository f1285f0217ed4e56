package org.gaitbook.metrics.nonlinear;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Plot.Mark;
import org.gaitbook.document.Plot.Point;
import org.gaitbook.document.Plot.Series;
import org.gaitbook.document.Words;
import org.gaitbook.dynamics.GeometricDecay;

/** What {@link Recovery} draws of one recording. */
final class RecoveryPlots {

    private RecoveryPlots() {}

    /** Each step's distance, with the fitted curve if there is one, and the bound of steady walking. */
    static Plot distances(String title, double[] perStep, Optional<GeometricDecay> decay, double bound) {
        List<Series> series = new ArrayList<>();
        series.add(new Series(
                Mark.MARKERS,
                0,
                "Distance",
                IntStream.range(0, perStep.length)
                        .mapToObj(i -> Point.at(i + 1, perStep[i]))
                        .toList()));
        decay.ifPresent(fit -> series.add(new Series(
                Mark.LINE,
                0,
                "Fit",
                IntStream.range(0, fit.fitted().size())
                        .mapToObj(
                                n -> Point.at(fit.firstStep() + n, fit.fitted().get(n)))
                        .toList())));
        series.add(new Series(Mark.HORIZONTAL_RULES, Series.NEUTRAL, "95 % bound", List.of(Point.at(1, bound))));
        return new Plot(
                title, Plot.Axis.of("Step after the perturbation"), Plot.Axis.of("Mahalanobis distance"), series);
    }

    /** The rate of each kind that has one. */
    static Plot rates(List<String> kinds, Map<String, Double> rates) {
        List<Point> points = rates.entrySet().stream()
                .map(rate -> Point.at(kinds.indexOf(rate.getKey()), rate.getValue()))
                .toList();
        return new Plot(
                "",
                new Plot.Axis("Perturbation", kinds.stream().map(Words::heading).toList()),
                Plot.Axis.of("Recovery rate"),
                List.of(new Series(Mark.MARKERS, 0, "Rate", points)));
    }
}
