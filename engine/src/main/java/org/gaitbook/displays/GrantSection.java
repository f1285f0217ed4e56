package org.gaitbook.displays;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitbook.analyses.lookup.PointerCheck;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code report.grant}: what the grant report shows. */
public record GrantSection(
        @Key(value = "The key results, at most 6. Each shows the whole row that it points into.", otherwise = "[]")
        List<ResultPointer> results,

        @Key(
                value =
                        "Takes the first tests of these analyses as the key results. With no 'results' either, of all analyses.",
                otherwise = "[]",
                refers = Refers.ANALYSIS)
        List<String> analyses,

        @Key("One of report.figures. Left out, the key results' outcomes are drawn.") @Nullable
        String figure,

        @Key(value = "The power of the follow-up study.", otherwise = "0.8", min = 0.5, below = 1)
        double power)
        implements Checked {

    public static final int MOST_RESULTS = 6;

    @Override
    public void check(Faults faults) {
        faults.addIf(
                results.size() > MOST_RESULTS,
                "results",
                "two pages hold at most " + MOST_RESULTS + " key results. Name fewer");
        faults.addIf(
                !results.isEmpty() && !analyses.isEmpty(),
                "analyses",
                "both 'results' and 'analyses' choose the key results. Remove one");
    }

    /** What is wrong with a key result. A row of an analysis may be named without any of its statistics. */
    public static Optional<String> fault(ResultPointer pointer, PointerCheck pointers) {
        if (pointer.analysis() == null || !pointer.statistic().equals("mean")) {
            return pointers.fault(pointer);
        }
        boolean named = Stream.of("p", "estimate", "mean")
                .anyMatch(name -> pointers.fault(pointer.withStatistic(name)).isEmpty());
        return named ? Optional.empty() : pointers.fault(pointer.withStatistic("p"));
    }
}
