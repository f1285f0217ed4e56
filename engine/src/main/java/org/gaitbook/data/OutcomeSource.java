package org.gaitbook.data;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.data.text.Workbook;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code data.outcomes}: a table of values that were computed elsewhere. */
public record OutcomeSource(
        @Key(
                value =
                        "The table, relative to the data folder. It is long if it has the columns outcome and value, and"
                                + " otherwise wide, with a column per outcome.",
                shorthand = true)
        String file,

        @Key(Workbook.SHEET) @Nullable String sheet,

        @Key(value = "The column that identifies the participant.", otherwise = "participant")
        String id,

        @Key("Whether each row is a participant, numbered from 1, as in a table with no identifiers.") @Nullable
        Boolean rowIsParticipant,

        @Key(
                value = "For each factor, its column, if that is not named like the factor.",
                otherwise = "{}",
                refers = Refers.FACTOR)
        Map<String, String> columns,

        @Key(value = "The outcomes to read, by name; all in the table if none is listed.", otherwise = "{}")
        Map<String, Variable> variables)
        implements Method, Checked {

    /** One outcome of the table. */
    public record Variable(
            @Key(
                    value =
                            "What the table calls it, if that is not its name. {factor} stands for each level of a condition.",
                    shorthand = true)
            @Nullable
            String column,

            @Key("Its column for each cell of the conditions, the first factor changing slowest.") @Nullable
            List<String> columns,

            @Key("What the report calls it.") @Nullable String label,
            @Key("Its unit.") @Nullable String unit,

            @Key("The stored values, numbers or text, that mean not measured. They are read as empty cells.") @Nullable
            List<String> missing)
            implements Checked {

        @Override
        public void check(Faults faults) {
            faults.addIf(
                    column != null && columns != null, "columns", "both 'column' and 'columns' are given. Keep one");
        }
    }

    boolean numbersRows() {
        return Boolean.TRUE.equals(rowIsParticipant);
    }

    @Override
    public void check(Faults faults) {
        faults.addIf(
                numbersRows() && !id.equals("participant"),
                "id",
                "both 'id' and 'row_is_participant' say who a row is. Keep one");
    }

    @Override
    public String methods(Tense tense) {
        return "The outcomes " + tense.were() + " read from a table of values that had been computed elsewhere."
                + variables.entrySet().stream()
                        .map(e -> MissingCodes.methods(
                                Objects.requireNonNullElse(e.getValue().label(), Words.spaced(e.getKey())),
                                e.getValue().missing(),
                                tense))
                        .collect(Collectors.joining());
    }

    @Override
    public String typeName() {
        return "outcomes";
    }
}
