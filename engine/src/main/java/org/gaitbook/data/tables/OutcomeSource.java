package org.gaitbook.data.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gaitbook.data.cohort.Bands;
import org.gaitbook.data.cohort.FactorKeys;
import org.gaitbook.data.text.Workbook;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.jspecify.annotations.Nullable;

/** A table of the protocol's {@code data.outcomes}, of values that were computed elsewhere. */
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

        @Key(FactorKeys.NUMBERED) @Nullable Boolean rowIsParticipant,

        @Key(
                value = "For each factor, its column, if that is not named like the factor.",
                otherwise = "{}",
                refers = Refers.FACTOR)
        Map<String, String> columns,

        @Key(FactorKeys.SPLIT) @Nullable Map<String, String> split,
        @Key(FactorKeys.BANDS) @Nullable Map<String, Bands> bands,

        @Key("The level of each factor that is the same throughout this table, as when each sheet is one session.")
        @Nullable
        Map<String, String> levels,

        @Key(value = "The outcomes to read, by name; all in the table if none is listed.", otherwise = "{}")
        Map<String, Variable> variables)
        implements Checked {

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

        /** Its columns as the protocol writes them. */
        List<String> headings(String name) {
            return columns != null ? columns : List.of(Objects.requireNonNullElse(column, name));
        }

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
        faults.addIf(numbersRows() && !id.equals("participant"), "id", FactorKeys.TWO_IDENTIFIERS);
    }

    public FactorKeys factorKeys() {
        return new FactorKeys(columns, FactorKeys.orNone(split), FactorKeys.orNone(bands), FactorKeys.orNone(levels));
    }

    /** Names by which the header can be told from a title above it. */
    List<String> expected(Design design) {
        List<String> names = new ArrayList<>(List.of(id, "outcome", "value"));
        design.names().forEach(factor -> names.add(columns.getOrDefault(factor, factor)));
        if (numbersRows()) {
            names.addAll(factorKeys().required());
            variables.forEach((name, variable) -> names.addAll(variable.headings(name)));
        }
        return names;
    }
}
