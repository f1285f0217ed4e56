package org.gaitbook.data;

import java.util.Objects;
import java.util.stream.Stream;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code data}: where the study's files are and what they hold. */
public record DataSection(
        @Key(value = "The folder that holds the files, relative to the protocol. --data replaces it.", otherwise = ".")
        String root,

        @Key("A table with a row per participant.") @Nullable
        ParticipantSource participants,

        @Key("Recordings of sampled channels.") @Nullable SignalSource signals,

        @Key("Tables with a row per stride.") @Nullable StrideSource strides,

        @Key("A table of values that were computed elsewhere.") @Nullable
        OutcomeSource outcomes,

        @Key("A mechanical model, which needs no files.") @Nullable
        ModelEntry model,

        @Key(value = "Whether a recording that cannot be read stops the run or is excluded.", otherwise = "stop")
        Unreadable unreadable,

        @Key(
                value = "Labels the results as simulated. Files written by gaitbook's simulator say so themselves.",
                otherwise = "false")
        boolean simulated)
        implements Checked {

    public enum Unreadable {
        STOP,
        EXCLUDE
    }

    @Override
    public void check(Faults faults) {
        long sources = Stream.of(signals, strides, outcomes, model)
                .filter(Objects::nonNull)
                .count();
        if (sources > 1) {
            faults.add("'data' has more than one source. Keep one of 'signals', 'strides', 'outcomes' or 'model'");
        }
        if (sources == 0) {
            faults.add("'data' does not say what to read. Add 'signals', 'strides', 'outcomes' or 'model'");
        }
    }
}
