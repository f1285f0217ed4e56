package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.Participant;
import org.jspecify.annotations.Nullable;

/** One participant's values from episode to episode, with a line for each condition. */
@Type(name = "episodes", meaning = "One participant's values by episode.")
public record EpisodesSpec(
        @Key("The caption.") String caption,

        @Key(value = "The outcomes, or leading parts of their names.", refers = Refers.OUTCOMES)
        List<String> outcomes,

        @Key("The participant to show. Left out, the first who has episodes.") @Nullable
        String participant,

        @Key(value = "Uses only the data at these levels.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> where)
        implements FigureSpec, Checked {

    @Override
    public void check(Faults faults) {
        faults.addIf(outcomes.isEmpty(), "outcomes", "the figure has no outcome. Name one");
        faults.addIf(where.containsValue(List.of()), "where", "'where' lists no level. Name one");
    }

    @Override
    public boolean needsEpisodes() {
        return true;
    }

    @Override
    public Figure make(String id, Material material) {
        OutcomeTable table = material.table();
        List<Outcome> chosen = Outcome.select(table.outcomes(), outcomes);
        Optional<String> shown = table.participants().stream()
                .map(Participant::id)
                .filter(each -> participant == null || participant.equals(each))
                .filter(each -> chosen.stream()
                        .anyMatch(outcome -> !values(table, outcome, each).isEmpty()))
                .findFirst();
        String who = shown.map(
                        each -> "Participant " + each + (where.isEmpty() ? "." : ", where " + Cell.words(where) + "."))
                .orElse((participant == null ? "No participant has" : "Participant " + participant + " has no")
                        + " values by episode.");
        boolean repeats = chosen.stream()
                .flatMap(outcome -> table.episodes(outcome).stream())
                .anyMatch(value -> value.trial().isRepeat());
        return new Figure(
                id,
                caption.replaceFirst("\\.$", "") + ". " + who
                        + (repeats && shown.isPresent() ? " Each line is one repeat." : ""),
                shown.stream()
                        .flatMap(each -> chosen.stream().map(outcome -> plot(table, outcome, each)))
                        .toList());
    }

    private List<OutcomeTable.Value> values(OutcomeTable table, Outcome outcome, String id) {
        return table.episodes(outcome).stream()
                .filter(value -> value.trial().participant().equals(id)
                        && value.trial().cell().matches(where))
                .toList();
    }

    private Plot plot(OutcomeTable table, Outcome outcome, String id) {
        List<Cell> conditions = table.design().cells(table.design().conditions().keySet());
        List<Plot.Series> series = new ArrayList<>();
        for (Cell condition : conditions) {
            Map<Integer, List<Plot.Point>> repeats = values(table, outcome, id).stream()
                    .filter(value -> value.trial().cell().within(condition))
                    .collect(Collectors.groupingBy(
                            value -> value.trial().repeat(),
                            TreeMap::new,
                            Collectors.mapping(
                                    value -> Plot.Point.at(value.episode(), value.value()), Collectors.toList())));
            if (!repeats.isEmpty()) {
                int style = conditions.indexOf(condition);
                repeats.values().forEach(points -> series.add(new Plot.Series(Plot.Mark.LINE, style, "", points)));
                series.add(new Plot.Series(
                        Plot.Mark.MARKERS,
                        style,
                        Words.capital(condition.words()),
                        repeats.values().stream().flatMap(List::stream).toList()));
            }
        }
        return new Plot(
                "", Plot.Axis.of("Episode"), Plot.Axis.of(Words.withUnit(outcome.words(), outcome.unit())), series);
    }
}
