package org.gaitbook.published;

import java.util.List;
import java.util.Map;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Scalars;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code published}: what a paper prints, to be set beside what is computed. */
public record PublishedSection(
        @Key("The paper, as the report cites it.") String source,

        @Key(value = "Tables of printed values, by name.", otherwise = "{}")
        Map<String, PublishedTable> tables,

        @Key(value = "Single printed values, such as those of the paper's text.", otherwise = "[]")
        List<Value> values)
        implements Checked {

    @Override
    public void check(Faults faults) {
        if (tables.isEmpty() && values.isEmpty()) {
            faults.add("'published' holds no value. Add 'tables' or 'values'");
        }
    }

    /** What the number in brackets or after ± is. */
    public enum Spread {
        SD,
        SE
    }

    /** One printed value, with the keys of a {@link ResultPointer}. */
    public record Value(
            @Key(value = "The analysis. Left out, the value is a summary of the outcome.", refers = Refers.ANALYSIS)
            @Nullable
            String analysis,

            @Key(value = "The outcome. Left out only for an analysis that uses no data.", refers = Refers.OUTCOME)
            @Nullable
            String outcome,

            @Key(value = "The levels of the cell, or of the analysis's 'by'.", otherwise = "{}", refers = Refers.LEVELS)
            Map<String, List<String>> where,

            @Key("The term, as in statistics.csv.") @Nullable
            String term,

            @Key(value = "The statistic, as in statistics.csv.", otherwise = "mean")
            String statistic,

            @Key(value = "The number of episodes, for an episode bootstrap.", min = 2) @Nullable
            Integer episodes,

            @Key("The value as printed.") PrintedValue value,

            @Key("What the number in brackets or after ± is.") @Nullable
            Spread spread,

            @Key(value = "Turns the outcome's unit into the paper's: 1000 for s into ms.", otherwise = "1", above = 0)
            double scale,

            @Key("The paper's unit, if 'scale' changes it.") @Nullable
            String unit) {

        Claim claim() {
            return new Claim(
                    new ResultPointer(analysis, outcome, where, term, statistic, episodes), value, spread, scale, unit);
        }
    }

    /** A printed value, and the result that it is said to be. */
    record Claim(
            ResultPointer pointer,
            PrintedValue printed,
            @Nullable Spread spread,
            double scale,
            @Nullable String unit) {
        /** The statistics that the printed numbers after the first stand for. */
        List<String> companions() {
            if (printed.form() == PrintedValue.Form.WITH_SPREAD && spread != null) {
                return List.of(Scalars.word(spread));
            }
            return printed.form() == PrintedValue.Form.WITH_INTERVAL ? List.of("ci_low", "ci_high") : List.of();
        }
    }
}
