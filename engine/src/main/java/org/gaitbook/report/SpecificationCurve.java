package org.gaitbook.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.sensitivity.Estimate;
import org.gaitbook.sensitivity.Sensitivity;

/** A result's estimates in ascending order, above the values that led to each. */
record SpecificationCurve(Sensitivity sensitivity, Sensitivity.Followed result) {
    private enum Kind {
        HOLDS("Conclusion holds", 0),
        FAILS("Conclusion does not hold", 1),
        OWN("The protocol's own", 2),
        UNJUDGED("Not judged", Plot.Series.NEUTRAL);

        private final String legend;
        private final int style;

        Kind(String legend, int style) {
            this.legend = legend;
            this.style = style;
        }
    }

    /** Nothing if no specification has a value. */
    Optional<Figure> figure(String id) {
        List<Sensitivity.Specification> sorted = sensitivity.specifications().stream()
                .filter(each -> result.in(each).value().isPresent())
                .sorted(Comparator.comparingDouble(
                        each -> result.in(each).value().getAsDouble()))
                .toList();
        if (sorted.isEmpty()) {
            return Optional.empty();
        }
        List<Plot.Series> estimates = new ArrayList<>();
        List<Plot.Series> choices = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            List<Integer> places = IntStream.range(0, sorted.size())
                    .filter(x -> kind(sorted.get(x)) == kind)
                    .boxed()
                    .toList();
            if (places.isEmpty()) {
                continue;
            }
            if (kind == Kind.OWN) {
                Plot.Series shade = new Plot.Series(
                        Plot.Mark.SPANS,
                        Plot.Series.NEUTRAL,
                        "",
                        List.of(Plot.Point.at(places.get(0) - 0.4, 0), Plot.Point.at(places.get(0) + 0.4, 0)));
                estimates.add(0, shade);
                choices.add(0, shade);
            }
            estimates.add(new Plot.Series(
                    Plot.Mark.MARKERS,
                    kind.style,
                    kind.legend,
                    places.stream().map(x -> estimate(x, sorted.get(x))).toList()));
            choices.add(new Plot.Series(
                    Plot.Mark.MARKERS,
                    kind.style,
                    "",
                    places.stream().flatMap(x -> marks(x, sorted.get(x))).toList()));
        }
        List<String> numbers = sorted.stream().map(each -> "" + each.number()).toList();
        Plot.Axis y = Plot.Axis.of(Words.withUnit(result.statistic().heading(), result.unit()));
        return Optional.of(new Figure(
                id,
                caption(sorted),
                List.of(
                        new Plot("", new Plot.Axis("", numbers), y, estimates),
                        new Plot("", new Plot.Axis("Specification", numbers), new Plot.Axis("", labels()), choices))));
    }

    private String caption(List<Sensitivity.Specification> shown) {
        boolean intervals = shown.stream()
                .flatMap(each -> result.in(each).interval().stream())
                .anyMatch(limits -> Double.isFinite(limits.high() - limits.low()));
        int missing = sensitivity.specifications().size() - shown.size();
        return "Specification curve. " + result.words() + ". Above, the estimates in ascending order"
                + (intervals ? " with their confidence intervals" : "")
                + "; beneath, the choices behind each. The protocol's own is shaded."
                + (missing == 0 ? "" : " Not shown: " + Words.count(missing, "specification") + " with no value.");
    }

    private Kind kind(Sensitivity.Specification specification) {
        return specification.own()
                ? Kind.OWN
                : result.holds(specification)
                        .map(holds -> holds ? Kind.HOLDS : Kind.FAILS)
                        .orElse(Kind.UNJUDGED);
    }

    private Plot.Point estimate(int x, Sensitivity.Specification specification) {
        Estimate estimate = result.in(specification);
        double y = estimate.value().getAsDouble();
        return estimate.interval()
                .map(limits -> new Plot.Point(x, y, limits.low(), limits.high()))
                .orElse(Plot.Point.at(x, y));
    }

    private Stream<Plot.Point> marks(int x, Sensitivity.Specification specification) {
        List<Plot.Point> marks = new ArrayList<>();
        int firstRow = 0;
        for (int i = 0; i < sensitivity.parameters().size(); i++) {
            marks.add(Plot.Point.at(x, firstRow + specification.choices().get(i)));
            firstRow += sensitivity.parameters().get(i).values().size();
        }
        return marks.stream();
    }

    private List<String> labels() {
        return sensitivity.parameters().stream()
                .flatMap(parameter ->
                        parameter.values().stream().map(value -> SensitivityReport.words(parameter) + ": " + value))
                .toList();
    }
}
