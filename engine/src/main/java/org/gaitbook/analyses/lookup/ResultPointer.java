package org.gaitbook.analyses.lookup;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.analyses.Finding;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.jspecify.annotations.Nullable;

/**
 * Names one number of a study: a statistic of an analysis, as in {@code statistics.csv}, or a summary of one outcome in
 * one cell. {@link PointerCheck} finds its faults without data.
 */
public record ResultPointer(
        @Key(value = "The analysis. Left out, the result is a summary of the outcome.", refers = Refers.ANALYSIS)
        @Nullable
        String analysis,

        @Key(value = "The outcome. Left out only for an analysis that uses no data.", refers = Refers.OUTCOME) @Nullable
        String outcome,

        @Key(value = "The levels of the cell, or of the analysis's 'by'.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> where,

        @Key("The term, as in statistics.csv.") @Nullable String term,

        @Key(value = "The statistic, as in statistics.csv.", otherwise = "mean")
        String statistic,

        @Key(value = "The number of episodes, for an episode bootstrap.", min = 2) @Nullable
        Integer episodes) {

    public ResultPointer(
            @Nullable String analysis,
            @Nullable String outcome,
            Map<String, List<String>> where,
            @Nullable String term,
            String statistic) {
        this(analysis, outcome, where, term, statistic, null);
    }

    /** Whether a row lies in the stratum that it names beneath the analysis's own. It never names one participant. */
    boolean selects(Finding.Row row) {
        Map<String, String> levels = row.within().levels();
        return row.within().matches(where)
                && !levels.containsKey("participant")
                && Objects.equals(levels.get("episodes"), episodes == null ? null : episodes.toString());
    }

    public String outcomeName() {
        return outcome == null ? "" : outcome;
    }

    public String termName() {
        return term == null ? "" : term;
    }

    /** Another statistic of the same row or cell. */
    public ResultPointer withStatistic(String other) {
        return new ResultPointer(analysis, outcome, where, term, other, episodes);
    }

    /** As in the result files: {@code age=young & session=test}; pooled levels are joined by {@code |}. */
    public String stratum(Design design) {
        return Stream.concat(
                        Stream.ofNullable(episodes).map(n -> "episodes=" + n),
                        design.names().stream()
                                .filter(where::containsKey)
                                .map(factor -> factor + "=" + String.join("|", levels(factor))))
                .collect(Collectors.joining(" & "));
    }

    /** Its levels for a reader: "young, test". */
    public String levelWords(Design design) {
        return Stream.concat(
                        Stream.ofNullable(episodes).map(n -> n + " episodes"),
                        design.names().stream()
                                .filter(where::containsKey)
                                .map(factor -> Words.and(levels(factor).stream()
                                        .map(level -> Cell.words(factor, level))
                                        .toList())))
                .collect(Collectors.joining(", "));
    }

    List<String> levels(String factor) {
        return where.getOrDefault(factor, List.of());
    }
}
