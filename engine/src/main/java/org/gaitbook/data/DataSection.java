package org.gaitbook.data;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gaitbook.data.cohort.ExcludeEntry;
import org.gaitbook.data.cohort.ExcludeList;
import org.gaitbook.data.cohort.IdentifierRule;
import org.gaitbook.data.cohort.ParticipantSource;
import org.gaitbook.data.cohort.Repeats;
import org.gaitbook.data.tables.OutcomeSource;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Method;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code data}: where the study's files are and what they hold. */
public record DataSection(
        @Key(value = "The folder that holds the files, relative to the protocol. --data replaces it.", otherwise = ".")
        String root,

        @Key("A table with a row per participant.") @Nullable
        ParticipantSource participants,

        @Key(
                value =
                        "How identifiers are matched. With loose, letter case, signs, spaces and leading zeros do not count, so CO-001 is co1.",
                otherwise = "exact")
        IdentifierRule identifiers,

        @Key("Recordings of sampled channels.") @Nullable SignalSource signals,

        @Key("Tables with a row per stride.") @Nullable StrideSource strides,

        @Key(
                value =
                        "A table of values that were computed elsewhere, or several, joined by participant and factors.",
                bare = true)
        @Nullable
        List<OutcomeSource> outcomes,

        @Key("A mechanical model, which needs no files.") @Nullable
        ModelEntry model,

        @Key(
                "Makes rows or recordings that share a participant and a condition repeats, and says how each outcome is combined over them.")
        @Nullable
        Repeats repeats,

        @Key(value = "Whether a recording that cannot be read stops the run or is excluded.", otherwise = "stop")
        Unreadable unreadable,

        @Key(value = "Participants, recordings or time spans to leave out, each with its reason.", otherwise = "[]")
        List<ExcludeEntry> exclude,

        @Key(
                value = "Labels the results as simulated. Files written by gaitbook's simulator say so themselves.",
                otherwise = "false")
        boolean simulated)
        implements Checked {

    public enum Unreadable {
        STOP,
        EXCLUDE
    }

    /** What the Methods say of the data, beginning with the description of its files or model. */
    public List<Method> methods(Method source) {
        return Stream.<Stream<? extends Method>>of(
                        excluded().after(source).stream(),
                        Stream.ofNullable(participants).flatMap(table -> table.methods().stream()),
                        Stream.ofNullable(repeats))
                .<Method>flatMap(methods -> methods)
                .toList();
    }

    public ExcludeList excluded() {
        return new ExcludeList(exclude, identifiers);
    }

    @Override
    public void check(Faults faults) {
        faults.addIf(
                model != null && !exclude.isEmpty(),
                "exclude",
                "a model has no participants to exclude. Remove 'exclude'");
        faults.addIf(
                model != null && repeats != null, "repeats", "a model runs once in each condition. Remove 'repeats'");
        faults.addIf(
                outcomes != null && exclude.stream().anyMatch(ExcludeEntry::isSpan),
                "exclude",
                "a table of outcomes has no time spans to exclude. Remove 'from' and 'to'");
        faults.addIf(outcomes != null && outcomes.isEmpty(), "outcomes", "'outcomes' names no table. Give its 'file'");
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
