package org.gaitbook.results;

import java.util.Map;
import org.gaitbook.protocol.Key;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code ethics}: what only the authors can tell an ethics board. */
public record EthicsSection(
        @Key("The committee that approved the study.") @Nullable
        String committee,

        @Key("The approval's reference.") @Nullable String reference,

        @Key("The approval's date, as it is to be printed.") @Nullable
        String date,

        @Key("How consent was obtained.") @Nullable String consent,

        @Key(
                value =
                        "Each kind of adverse event with its count. {} says that none was reported; left out, the report says that this was not supplied.",
                min = 0)
        @Nullable
        Map<String, Integer> adverseEvents,

        @Key(
                value = "The ethics report hides counts below this, and summaries of fewer people.",
                otherwise = "5",
                min = 3,
                max = 1000)
        int smallestCell,

        @Key("A plain summary in the authors' words.") @Nullable
        String summary) {}
