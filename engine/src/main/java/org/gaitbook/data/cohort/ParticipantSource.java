package org.gaitbook.data.cohort;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.data.text.Workbook;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Levels;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code data.participants}: a table with a row per participant. */
public record ParticipantSource(
        @Key(value = "The table, relative to the data folder.", shorthand = true)
        String file,

        @Key(Workbook.SHEET) @Nullable String sheet,

        @Key(value = "The column that identifies the participant.", otherwise = "participant")
        String id,

        @Key(FactorKeys.NUMBERED) @Nullable Boolean rowIsParticipant,

        @Key(
                value = "For each group factor, its column, if that is not named like the factor.",
                otherwise = "{}",
                refers = Refers.GROUP)
        Map<String, String> columns,

        @Key(FactorKeys.SPLIT) @Nullable Map<String, String> split,
        @Key(FactorKeys.BANDS) @Nullable Map<String, Bands> bands,

        @Key(
                value = "Columns that describe the participants. A numeric one is also the outcome participant/NAME.",
                otherwise = "{}")
        Map<String, Characteristic> characteristics)
        implements Checked {

    /** Something known about each participant: a number, or a category if it has levels. */
    public record Characteristic(
            @Key(value = "The column's header, or its number from 1.", shorthand = true)
            String column,

            @Key("The unit of a number.") @Nullable String unit,

            @Key("The levels of a category. Without them the column holds numbers.") @Nullable
            Levels levels,

            @Key("The stored values, numbers or text, that mean not measured. They are read as empty cells.") @Nullable
            List<String> missing) {}

    public boolean numbersRows() {
        return Boolean.TRUE.equals(rowIsParticipant);
    }

    public FactorKeys factorKeys() {
        return new FactorKeys(columns, FactorKeys.orNone(split), FactorKeys.orNone(bands), Map.of());
    }

    @Override
    public void check(Faults faults) {
        faults.addIf(numbersRows() && !id.equals("participant"), "id", FactorKeys.TWO_IDENTIFIERS);
    }

    /** What the Methods say of the codes for missing values and of bands, if any are declared. */
    public Optional<Method> methods() {
        Method codes = tense -> (characteristics.entrySet().stream()
                                .map(e -> MissingCodes.methods(
                                        "the participants' " + Words.spaced(e.getKey()),
                                        e.getValue().missing(),
                                        tense))
                                .collect(Collectors.joining())
                        + factorKeys().methods(tense))
                .strip();
        return Optional.of(codes).filter(method -> !method.methods(Tense.PAST).isEmpty());
    }
}
