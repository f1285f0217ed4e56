package org.gaitbook.metrics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaitbook.document.Words;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;

/**
 * Counts the strides behind each outcome of one metric in one recording, over all episodes that have a value. The limits
 * are floors, below which a value is mostly chance; reliable values usually take more.
 */
public final class FewStrides {
    /** A mean over strides. */
    public static final int FOR_MEAN = 5;

    /** The shape of a signal, as in a harmonic ratio or its entropy. */
    public static final int FOR_SHAPE = 10;

    /** An SD between strides, whose standard error is 1/√(2 (n − 1)) of itself: a fifth at this count. */
    public static final int FOR_SPREAD = 15;

    /** How one stride leads to the next. */
    public static final int FOR_DYNAMICS = 20;

    /** A scaling exponent. */
    public static final int FOR_SCALING = 200;

    private record Count(int used, int needed) {}

    private final Map<String, Count> counts = new LinkedHashMap<>();

    private final boolean pooled;

    /** @param pooled whether the strides of episodes add up; if not, the shortest episode counts */
    FewStrides(boolean pooled) {
        this.pooled = pooled;
    }

    /** Adds the strides behind one value of an outcome. */
    void add(String outcome, int used, int needed) {
        counts.merge(
                outcome,
                new Count(used, needed),
                (a, b) -> new Count(pooled ? a.used() + b.used() : Math.min(a.used(), b.used()), needed));
    }

    /** Outcomes with the same shortfall of strides share one flag. */
    List<Remark> flags() {
        Map<Count, List<String>> lacking = new LinkedHashMap<>();
        counts.forEach((outcome, count) -> {
            if (count.used() < count.needed()) {
                lacking.computeIfAbsent(count, key -> new ArrayList<>()).add(outcome);
            }
        });
        return lacking.entrySet().stream()
                .map(each -> Remark.flag(
                        Flag.FEW_STRIDES,
                        Words.some(each.getValue()) + (each.getValue().size() == 1 ? " rests on " : " rest on ")
                                + Words.count(each.getKey().used(), "stride") + ", and such an outcome needs at least "
                                + each.getKey().needed()))
                .toList();
    }
}
