package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Plot.Mark;
import org.gaitbook.document.Plot.Point;
import org.gaitbook.document.Plot.Series;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.stats.Interval;
import org.gaitbook.stats.Summary;

/** Draws every participant's values, joined across a repeated factor, beneath the means and their intervals. */
public final class MeansFigure {

    /** The share of a category's width over which its series are spread. */
    private static final double SPREAD = 0.5;

    private static final Pattern SPREAD_MEASURE = Pattern.compile("\\b(?:CV|SD)\\b");

    private final MeansSpec spec;
    private final OutcomeTable data;
    private final double alpha;
    private final List<String> along;
    private final List<String> apart;

    public MeansFigure(MeansSpec spec, OutcomeTable data, double alpha) {
        this.spec = spec;
        this.data = data;
        this.alpha = alpha;
        Design design = data.design();
        List<String> series = Objects.requireNonNullElse(spec.series(), List.of());
        along = spec.x() != null
                ? List.of(spec.x())
                : Stream.concat(design.conditions().keySet().stream(), design.groups().keySet().stream())
                        .filter(name ->
                                !series.contains(name) && cells(List.of(name)).size() > 1)
                        .filter(name -> !Outcome.select(data.outcomes(), spec.outcomes()).stream()
                                .allMatch(outcome -> outcome.lacks().contains(name)))
                        .limit(1)
                        .toList();
        apart = spec.series() != null
                ? series
                : (data.subjects().areSample() ? design.groups() : design.conditions())
                        .keySet().stream()
                                .filter(name -> !along.contains(name)
                                        && cells(List.of(name)).size() > 1)
                                .toList();
    }

    public Figure make(String id) {
        List<Outcome> outcomes = Outcome.select(data.outcomes(), spec.outcomes());
        Averaging averaging = new Averaging(
                data,
                spec.where(),
                Stream.concat(along.stream(), apart.stream()).toList());
        String subject = spec.caption() != null
                ? spec.caption()
                : Words.and(outcomes.stream()
                        .map(o -> o.variable().split(", ", 2)[0])
                        .distinct()
                        .toList());
        String caption = subject.replaceFirst("\\.$", "")
                + (!data.subjects().areSample()
                        ? ". Bars are the model’s values"
                        : ". Large markers are means with " + Digits.confidence(alpha)
                                + " confidence intervals; small ones are participants")
                + averaging.clause(outcomes)
                + (spec.where().isEmpty() ? "." : ", where " + Cell.words(spec.where()) + ".")
                + averaging.gaps(outcomes);
        return new Figure(id, caption, outcomes.stream().map(this::panel).toList());
    }

    private List<Cell> cells(List<String> factors) {
        return data.design().cells(factors).stream()
                .filter(cell -> cell.matches(spec.where()))
                .toList();
    }

    private Plot panel(Outcome outcome) {
        List<Cell> categories = cells(along);
        List<Cell> groups = cells(apart);
        List<Observation> all = data.means(
                outcome,
                spec.where(),
                Stream.concat(along.stream(), apart.stream()).toList());
        List<Series> behind = new ArrayList<>();
        List<Series> front = new ArrayList<>();
        for (int style = 0; style < groups.size(); style++) {
            Cell group = groups.get(style);
            double shift = SPREAD * ((style + 0.5) / groups.size() - 0.5);
            ToDoubleFunction<Cell> x = cell -> categories.indexOf(cell.only(along)) + shift;
            List<Observation> own =
                    all.stream().filter(each -> each.cell().within(group)).toList();
            if (!data.subjects().areSample()) {
                front.add(new Series(
                        Mark.BARS,
                        style,
                        Words.capital(group.words()),
                        points(own, cell -> categories.indexOf(cell.only(along)))));
                continue;
            }
            for (List<Observation> person : own.stream()
                    .collect(Collectors.groupingBy(Observation::participant, LinkedHashMap::new, Collectors.toList()))
                    .values()) {
                if (person.size() > 1) {
                    behind.add(new Series(Mark.FAINT_LINE, style, "", points(person, x)));
                }
            }
            behind.add(new Series(Mark.DOTS, style, "", points(own, x)));
            List<Point> means = categories.stream()
                    .flatMap(cell -> mean(own, cell, x.applyAsDouble(cell)).stream())
                    .toList();
            front.add(new Series(Mark.MARKERS, style, Words.capital(group.words()), means));
        }
        List<String> names = categories.stream()
                .map(cell -> along.isEmpty() ? "All" : Words.heading(cell.level(along.get(0))))
                .toList();
        String[] words = outcome.variable().split(", ", 2);
        String title = Stream.of(words.length > 1 ? Words.capital(words[1]) : "", outcome.channel())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        // A CV or SD is another quantity than the one that it describes, so the axis names it.
        Matcher spread = SPREAD_MEASURE.matcher(words.length > 1 ? words[1] : "");
        String quantity = spread.find() ? words[0] + " " + spread.group() : words[0];
        return new Plot(
                title,
                new Plot.Axis(along.isEmpty() ? "" : Words.heading(along.get(0)), names),
                Plot.Axis.of(Words.withUnit(quantity, outcome.unit())),
                Stream.concat(behind.stream(), front.stream()).toList());
    }

    private static List<Point> points(List<Observation> observations, ToDoubleFunction<Cell> x) {
        return observations.stream()
                .map(each -> Point.at(x.applyAsDouble(each.cell()), each.value()))
                .toList();
    }

    private Optional<Point> mean(List<Observation> observations, Cell cell, double x) {
        double[] values = observations.stream()
                .filter(each -> each.cell().within(cell))
                .mapToDouble(Observation::value)
                .toArray();
        return mean(values, x, alpha);
    }

    /** The mean with its confidence interval; nothing if there is no value. */
    static Optional<Point> mean(double[] values, double x, double alpha) {
        if (values.length < 2) {
            return Arrays.stream(values).mapToObj(value -> Point.at(x, value)).findFirst();
        }
        Summary summary = Summary.of(values);
        Interval interval = summary.interval(1 - alpha);
        return Optional.of(new Point(x, summary.mean(), interval.low(), interval.high()));
    }
}
