package org.gaitbook.data.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Tense;

/** All the tables of {@code data.outcomes}. */
public record OutcomeTables(List<OutcomeSource> sources) implements Method {

    /** Whether the protocol alone tells the outcomes. */
    public boolean listsOutcomes() {
        return sources.stream().noneMatch(source -> source.variables().isEmpty());
    }

    /** The listed outcomes, each with the first label and unit that any table gives it. */
    public Map<String, OutcomeSource.Variable> variables() {
        Map<String, OutcomeSource.Variable> all = new LinkedHashMap<>();
        sources.forEach(source -> source.variables()
                .forEach((name, variable) -> all.merge(
                        name,
                        variable,
                        (first, later) -> new OutcomeSource.Variable(
                                first.column(),
                                first.columns(),
                                first.label() != null ? first.label() : later.label(),
                                first.unit() != null ? first.unit() : later.unit(),
                                first.missing()))));
        return all;
    }

    @Override
    public String methods(Tense tense) {
        String read = sources.size() == 1
                ? "a table of values that had been computed elsewhere."
                : sources.size() + " tables of values that had been computed elsewhere, and joined by participant and"
                        + " condition.";
        return "The outcomes " + tense.were() + " read from " + read + numbering(tense)
                + sources.stream()
                        .flatMap(source -> sentences(source, tense))
                        .distinct()
                        .collect(Collectors.joining());
    }

    private String numbering(Tense tense) {
        if (sources.stream().noneMatch(OutcomeSource::numbersRows)) {
            return "";
        }
        return sources.size() == 1
                ? " Each row " + tense.was() + " taken as one participant."
                : " In a table without identifiers, the first row " + tense.was()
                        + " taken as participant 1, the second as participant 2, and so on.";
    }

    private static Stream<String> sentences(OutcomeSource source, Tense tense) {
        return Stream.concat(
                source.variables().entrySet().stream()
                        .map(e -> MissingCodes.methods(
                                Objects.requireNonNullElse(e.getValue().label(), Words.spaced(e.getKey())),
                                e.getValue().missing(),
                                tense)),
                Stream.of(source.factorKeys().methods(tense)));
    }

    @Override
    public String typeName() {
        return "outcomes";
    }
}
