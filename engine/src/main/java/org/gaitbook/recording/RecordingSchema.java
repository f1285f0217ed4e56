package org.gaitbook.recording;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Method;
import org.jspecify.annotations.Nullable;

/**
 * What a recording will hold at one point of the protocol, as far as is known without reading it.
 *
 * @param channels the unit of each channel
 * @param series the unit of each value per stride; empty until there are strides
 * @param events whether the recording comes with events
 * @param axes the channels that the step {@code heel_strikes} named
 * @param bothFeet whether it is a table that tells each stride's foot
 */
public record RecordingSchema(
        Map<String, String> channels,
        Map<String, String> series,
        OptionalDouble rateHz,
        boolean events,
        Axes axes,
        boolean bothFeet) {
    /** Of signals, whose strides are those of one foot. */
    public RecordingSchema(
            Map<String, String> channels,
            Map<String, String> series,
            OptionalDouble rateHz,
            boolean events,
            Axes axes) {
        this(channels, series, rateHz, events, axes, false);
    }

    /** Of a study that has no recordings. */
    public static final RecordingSchema EMPTY =
            new RecordingSchema(Map.of(), Map.of(), OptionalDouble.empty(), false, Axes.NONE);

    public boolean hasSignals() {
        return !channels.isEmpty();
    }

    public boolean hasStrides() {
        return !series.isEmpty();
    }

    public RecordingSchema withStrides(Axes named) {
        return new RecordingSchema(channels, Map.of(Walk.STRIDE_TIME, "s"), rateHz, events, named);
    }

    public RecordingSchema withChannel(String name, String unit) {
        Map<String, String> more = new LinkedHashMap<>(channels);
        more.put(name, unit);
        return new RecordingSchema(more, series, rateHz, events, axes, bothFeet);
    }

    /** The same channels in other units. An axis of the trunk that changes its unit is no acceleration any more. */
    public RecordingSchema withUnits(Map<String, String> units) {
        boolean same = axes.named().stream().allMatch(name -> unit(name).equals(units.getOrDefault(name, "")));
        return new RecordingSchema(units, series, rateHz, events, same ? axes : Axes.NONE, bothFeet);
    }

    public String unit(String channel) {
        return channels.getOrDefault(channel, "");
    }

    public void requireStrides(Method method, Faults faults) {
        if (!hasStrides()) {
            faults.add("'" + method.typeName()
                    + "' needs strides. Put a 'heel_strikes' step before it, for every condition");
        }
    }

    /** Reports a channel whose unit is not of the needed kind. An unknown channel is reported elsewhere. */
    public void requireUnit(@Nullable String channel, Units kind, String key, Faults faults) {
        if (channel != null
                && channels.containsKey(channel)
                && kind.factor(unit(channel)).isEmpty()) {
            faults.add(
                    key,
                    "the channel " + channel + " is in " + unit(channel) + ", but '" + key + "' needs one in "
                            + kind.examples() + ". Name another channel, or convert it with 'scale'");
        }
    }
}
