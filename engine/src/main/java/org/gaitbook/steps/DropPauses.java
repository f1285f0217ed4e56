package org.gaitbook.steps;

import java.util.List;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;

/** Removes stops, which show as very long strides, with the slowing down and speeding up around them. */
@Type(name = "drop_pauses", meaning = "Leaves out very long strides and those around them.")
public record DropPauses(
        @Key(value = "A longer stride is a pause.", units = Quantity.Kind.TIME, above = 0)
        Quantity longerThan,

        @Key(
                value = "Strides that end this near to a pause go with it.",
                otherwise = "0 s",
                units = Quantity.Kind.TIME,
                min = 0)
        Quantity margin)
        implements Step {
    /** In seconds. A stride that ends just at the margin is inside it, whichever way its time was rounded. */
    private static final double ROUNDING = 1e-9;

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
        List<Span> pauses = walk.strides().orElseThrow().keptOfBothFeet().stream()
                .filter(stride -> walk.duration(stride) > longerThan.value())
                .toList();
        double reach = margin.value() + ROUNDING;
        return walk.dropping(stride -> pauses.stream()
                .anyMatch(pause -> walk.endTime(stride) >= walk.startTime(pause) - reach
                        && walk.endTime(stride) <= walk.endTime(pause) + reach));
    }

    @Override
    public boolean excludesData() {
        return true;
    }

    @Override
    public String methods(Tense tense) {
        return "Strides longer than " + longerThan + " " + tense.were()
                + " removed as pauses, with every stride ending "
                + (margin.value() > 0 ? "within " + margin + " of one." : "at the start of one or during it.");
    }
}
