package org.gaitbook.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.data.text.Workbook;
import org.gaitbook.document.Words;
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

        @Key(
                value = "For each factor, its column, if that is not named like the factor.",
                otherwise = "{}",
                refers = Refers.FACTOR)
        Map<String, String> columns,

        @Key(value = "The outcomes to read, by name; all in the table if none is listed.", otherwise = "{}")
        Map<String, Variable> variables)
        implements Method {

    /** One outcome of the table. */
    public record Variable(
            @Key(value = "What the table calls it, if that is not its name.", shorthand = true) @Nullable
            String column,

            @Key("What the report calls it.") @Nullable String label,
            @Key("Its unit.") @Nullable String unit,

            @Key("The stored values, numbers or text, that mean not measured. They are read as empty cells.") @Nullable
            List<String> missing) {}

    /** What the table calls each listed outcome, by the outcome's name. */
    Map<String, String> headings() {
        Map<String, String> headings = new LinkedHashMap<>();
        variables.forEach((name, variable) -> headings.put(name, Objects.requireNonNullElse(variable.column(), name)));
        return headings;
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
