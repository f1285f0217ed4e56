package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Plot.Series;
import org.gaitbook.document.Words;
import org.gaitbook.metrics.MetricPlot;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.Trial;
import org.jspecify.annotations.Nullable;

/** A figure of single recordings, as a paper shows a typical participant. */
@Type(
        name = "recordings",
        meaning = "What a metric draws of single recordings, such as a divergence curve with its fit.")
public record RecordingsSpec(
        @Key("The caption.") String caption,

        @Key(value = "The plots, such as le/divergence.", refers = Refers.PLOTS)
        List<String> of,

        @Key(value = "How many participants to show, from the first.", otherwise = "1", min = 1, max = 100)
        int participants,

        @Key("The one participant to show, in place of the first.") @Nullable
        String participant,

        @Key(
                value = "The factors whose recordings share a panel, told apart by colour.",
                otherwise = "[]",
                refers = Refers.FACTOR)
        List<String> series,

        @Key(value = "Uses only the recordings at these levels.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> where)
        implements FigureSpec {

    private record Drawn(Trial trial, MetricPlot metricPlot) {}

    private record Panel(String participant, Cell cell, int repeat, String metricPlot) {}

    @Override
    public Figure make(String id, Material material) {
        List<Drawn> all = material.recordings().stream()
                .filter(recording -> recording.trial().cell().matches(where))
                .filter(recording -> participant == null
                        || participant.equals(recording.trial().participant()))
                .flatMap(recording ->
                        recording.metricPlots().stream().map(metricPlot -> new Drawn(recording.trial(), metricPlot)))
                .filter(drawn -> of.stream().anyMatch(drawn.metricPlot()::isSelectedBy))
                .toList();
        List<String> shown = all.stream()
                .map(drawn -> drawn.trial().participant())
                .distinct()
                .limit(participants)
                .toList();
        Design design = material.table().design();
        List<String> apart = design.names().stream()
                .filter(name -> !series.contains(name))
                .filter(name -> all.stream()
                                .map(drawn -> drawn.trial().cell().level(name))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        List<Plot> panels = new ArrayList<>();
        all.stream()
                .filter(drawn -> shown.contains(drawn.trial().participant()))
                .collect(Collectors.groupingBy(
                        drawn -> new Panel(
                                drawn.trial().participant(),
                                drawn.trial().cell().only(apart),
                                drawn.trial().repeat(),
                                drawn.metricPlot().name()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((panel, drawn) -> panels.add(plot(panel, drawn, design, shown.size() > 1)));
        String who = shown.isEmpty()
                ? "No recording has this plot."
                : (shown.size() > 1 ? "Participants " : "Participant ")
                        + Words.and(shown)
                        + (where.isEmpty() ? "." : ", where " + Cell.words(where) + ".");
        if (!material.table().subjects().areSample() && !shown.isEmpty()) {
            who = where.isEmpty() ? "" : "Where " + Cell.words(where) + ".";
        }
        return new Figure(id, (caption.replaceFirst("\\.$", "") + ". " + who).strip(), panels);
    }

    private Plot plot(Panel panel, List<Drawn> drawn, Design design, boolean named) {
        Plot first = drawn.get(0).metricPlot().plot();
        Set<Series> together = new LinkedHashSet<>();
        for (Drawn each : drawn) {
            Cell cell = each.trial().cell().only(series);
            List<Series> own = each.metricPlot().plot().series();
            int style = design.cells(series).indexOf(cell);
            Optional<Series> main =
                    own.stream().filter(one -> one.style() != Series.NEUTRAL).findFirst();
            own.forEach(one -> together.add(
                    series.isEmpty() || one.style() == Series.NEUTRAL
                            ? one
                            : new Series(
                                    one.mark(),
                                    style,
                                    main.equals(Optional.of(one)) ? Words.capital(cell.words()) : "",
                                    one.points())));
        }
        String title = Stream.of(
                        named ? panel.participant() : "",
                        new Trial("", panel.cell(), panel.repeat()).cellWords(),
                        first.title())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return new Plot(named ? title : Words.capital(title), first.x(), first.y(), List.copyOf(together));
    }
}
