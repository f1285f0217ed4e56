package org.gaitbook.metrics.biomechanics;

import java.util.List;
import org.gaitbook.faults.Undefined;
import org.gaitbook.metrics.Metric;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Walk;
import org.gaitbook.recording.WalkwayPass;
import org.gaitbook.signal.Moments;

/**
 * Walking speed on a walkway of known length: the length over the time between two turns, averaged over the passes that
 * hold analysed strides. A pause or a missed turn within a pass lowers it.
 */
@Type(name = "walkway_speed", meaning = "Walking speed from the length of a walkway and the time between turns.")
public record WalkwaySpeed(
        @Key(value = "The distance walked from one turn to the next.", units = Quantity.Kind.LENGTH, above = 0)
        Quantity length,

        @Key(value = "Whether a pass is timed between the turns' near edges or their middles.", otherwise = "edges")
        Between between)
        implements Metric {

    public enum Between {
        EDGES,
        MIDDLES
    }

    @Override
    public String label() {
        return "Walking speed";
    }

    @Override
    public int stridesNeeded(Part part) {
        // Speed comes from the time of each pass; strides only decide which passes count.
        return 0;
    }

    @Override
    public List<Part> parts(RecordingSchema schema) {
        return List.of(new Part("", "", "", "m/s"));
    }

    @Override
    public void check(RecordingSchema schema, Faults faults) {
        schema.requireStrides(this, faults);
    }

    @Override
    public void measure(Walk walk, MetricValues readings) {
        double[] speeds = walk.kept().stream()
                .flatMap(stride -> WalkwayPass.around(stride, walk).stream())
                .distinct()
                .mapToDouble(pass -> length.value() / seconds(pass, walk.signals()))
                .toArray();
        if (speeds.length == 0) {
            throw new Undefined("its strides do not lie between two turns");
        }
        readings.put("", "", () -> Moments.mean(speeds));
    }

    private double seconds(WalkwayPass pass, Signals signals) {
        if (signals.gaps().stream().anyMatch(pass.straight()::overlaps)) {
            throw new Undefined("a gap in the pass could hide a turn");
        }
        double turning =
                signals.seconds(pass.turnBefore().length() + pass.turnAfter().length());
        return signals.seconds(pass.straight().length()) + (between == Between.MIDDLES ? turning / 2 : 0);
    }

    @Override
    public boolean needsTurns() {
        return true;
    }

    @Override
    public String methods(Tense tense) {
        return "Walking speed " + tense.was()
                + " calculated for each analysed pass between two turns as the walkway's length ("
                + length
                + ") over the time from the "
                + (between == Between.EDGES ? "end of one turn to the start" : "middle of one turn to the middle")
                + " of the next, and averaged over the passes.";
    }
}
