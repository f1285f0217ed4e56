package org.gaitbook.data.cohort;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.data.text.Workbook;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Levels;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Refers;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code data.participants}: a table with a row per participant. */
public record ParticipantSource(
        @Key(value = "The table, relative to the data folder.", shorthand = true)
        String file,

        @Key(Workbook.SHEET) @Nullable String sheet,

        @Key(value = "The column that identifies the participant.", otherwise = "participant")
        String id,

        @Key(
                value = "For each group factor, its column, if that is not named like the factor.",
                otherwise = "{}",
                refers = Refers.GROUP)
        Map<String, String> columns,

        @Key(
                value = "Columns that describe the participants. A numeric one is also the outcome participant/NAME.",
                otherwise = "{}")
        Map<String, Characteristic> characteristics) {

    /** Something known about each participant: a number, or a category if it has levels. */
    public record Characteristic(
            @Key(value = "The column's header, or its number from 1.", shorthand = true)
            String column,

            @Key("The unit of a number.") @Nullable String unit,

            @Key("The levels of a category. Without them the column holds numbers.") @Nullable
            Levels levels,

            @Key("The stored values, numbers or text, that mean not measured. They are read as empty cells.") @Nullable
            List<String> missing) {}

    /** What the Methods say of the codes for missing values, if any are declared. */
    public Optional<Method> missingCodes() {
        Method codes = tense -> characteristics.entrySet().stream()
                .map(e -> MissingCodes.methods(
                        "the participants' " + Words.spaced(e.getKey()),
                        e.getValue().missing(),
                        tense))
                .collect(Collectors.joining())
                .strip();
        return Optional.of(codes)
                .filter(any -> characteristics.values().stream()
                        .anyMatch(each ->
                                each.missing() != null && !each.missing().isEmpty()));
    }
}
