package org.gaitbook.steps;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.Moments;

/**
 * Removes, in one pass, the strides with |x − mean| &gt; k SD. Mean and SD are taken after cutting floor(n × trimmed)
 * values from each end. Each foot is judged by its own strides, as the feet can differ.
 */
@Type(name = "drop_outliers", meaning = "Leaves out strides whose value lies far from the recording's mean.")
public record DropOutliers(
        @Key(value = "The stride series.", otherwise = "stride_time", refers = Refers.SERIES)
        String of,

        @Key(value = "A stride farther than this from the mean is dropped.", units = Quantity.Kind.SD, above = 0)
        Quantity beyond,

        @Key(
                value = "The share of values at each end that the mean and SD leave out.",
                otherwise = "0 %",
                units = Quantity.Kind.PERCENT,
                min = 0,
                below = 50)
        Quantity trimmed)
        implements Step {
    @Override
    public boolean needsSignals() {
        return false;
    }

    @Override
    public RecordingSchema check(RecordingSchema before, Faults faults) {
        before.requireStrides(this, faults);
        return before;
    }

    @Override
    public Walk apply(Walk walk) {
        Set<Span> outliers = new HashSet<>(outliers(walk, walk.kept()));
        outliers.addAll(outliers(walk, walk.strides().orElseThrow().otherFoot()));
        return walk.dropping(outliers::contains);
    }

    private List<Span> outliers(Walk walk, List<Span> strides) {
        if (strides.isEmpty()) {
            return List.of();
        }
        double[] sorted = strides.stream()
                .mapToDouble(stride -> walk.value(of, stride))
                .sorted()
                .toArray();
        int cut = (int) (sorted.length * trimmed.value() / 100);
        double[] core = Arrays.copyOfRange(sorted, cut, sorted.length - cut);
        double mean = Moments.mean(core);
        double limit = beyond.value() * Moments.sd(core);
        if (!Moments.varies(sorted)) {
            return List.of();
        }
        if (!Moments.varies(core)) {
            throw new Undefined(
                    "the " + Words.spaced(of) + " does not vary once trimmed, so it has no SD to judge outliers by");
        }
        return strides.stream()
                .filter(stride -> Math.abs(walk.value(of, stride) - mean) > limit)
                .toList();
    }

    @Override
    public boolean excludesData() {
        return true;
    }

    @Override
    public String methods(Tense tense) {
        return "Strides whose " + Words.spaced(of) + " " + tense.was() + " more than " + beyond
                + " from the mean of the recording's remaining strides of that foot " + tense.were()
                + " removed in one pass"
                + (trimmed.value() > 0
                        ? ", with mean and SD taken without the highest and the lowest " + trimmed + " of the values."
                        : ".");
    }
}
