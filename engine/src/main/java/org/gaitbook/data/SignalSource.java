package org.gaitbook.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gaitbook.data.cohort.RecordingSource;
import org.gaitbook.data.formats.Clock;
import org.gaitbook.data.formats.TimeColumn;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Quantity.Kind;
import org.gaitbook.protocol.Tense;
import org.gaitbook.recording.Axes;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Remark;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code data.signals}: recordings of sampled channels. */
public record SignalSource(
        @Key(FILES) @Nullable String files,
        @Key(TABLE) @Nullable String table,

        @Key(
                value =
                        "The sampling rate, if the files do not state it. With 'time', or where they do, the rate to resample to.",
                units = Kind.FREQUENCY,
                above = 0,
                max = 1e6)
        @Nullable
        Quantity rate,

        @Key("A column of time stamps or packet numbers, if the format of the files does not tell the time.") @Nullable
        TimeColumn time,

        @Key("The channels, each under the name that steps and metrics use for it.")
        Map<String, ChannelSource> channels,

        @Key(
                "A pattern for each recording's table of events, with the columns time, and optionally side, type and end. Without it, a recording's own events are used.")
        @Nullable
        String events,

        @Key(
                value = "Missing samples are bridged linearly up to this long. No stride spans a longer gap.",
                otherwise = "0.1 s",
                units = Kind.TIME,
                min = 0)
        Quantity longestGap)
        implements RecordingSource, Checked, Method {

    @Override
    public void check(Faults faults) {
        faults.addIf(channels.isEmpty(), "channels", "there are no channels. Add one, as V: {column: ax, unit: g}");
        for (String name : channels.keySet()) {
            faults.addIf(name.contains("/"), "channels", "the channel '" + name + "' has a / in its name. Rename it");
        }
    }

    /** The description of the signals, followed by how they were resampled, if any recording was. */
    public static Method asRead(Method declared, List<Remark> remarks) {
        return StoredSignals.methods(remarks.stream()
                        .flatMap(remark -> remark.resampling().stream())
                        .toList())
                .<Method>map(change -> tense -> declared.methods(tense) + " " + change)
                .orElse(declared);
    }

    @Override
    public String methods(Tense tense) {
        String sampling = time == null
                ? (rate == null
                        ? tense.were() + " analysed at the highest rate that each file gives for them, on an even grid"
                        : tense.were() + " analysed at " + rate)
                : tense.were() + " resampled linearly from their time stamps to "
                        + (rate == null ? "an even grid at each recording's median rate" : rate);
        List<String> named = channels.entrySet().stream()
                .map(e -> Words.spaced(e.getKey()) + " ("
                        + Words.unit(e.getValue().unit())
                        + (e.getValue().column().size() > 1
                                ? "; mean of " + e.getValue().column().size() + " columns"
                                : "")
                        + ")")
                .toList();
        return "The signals " + Words.and(named) + " " + sampling + ". Gaps of up to " + longestGap
                + " " + tense.were() + " bridged linearly, and longer ones " + tense.were()
                + " left out with any stride that spans them."
                + (channels.values().stream()
                                .anyMatch(channel -> channel.column().size() > 1)
                        ? " A mean of columns " + tense.was() + " taken as missing wherever one of them is."
                        : "")
                + ChannelSource.codeMethods(channels, tense);
    }

    @Override
    public RecordingSchema schema() {
        Map<String, String> units = new LinkedHashMap<>();
        channels.forEach((name, channel) -> units.put(name, channel.unit()));
        OptionalDouble rateHz = rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate.value());
        return new RecordingSchema(units, Map.of(), rateHz, events != null, Axes.NONE);
    }

    Optional<Clock.StatedRate> statedRate() {
        return Optional.ofNullable(rate)
                .map(given -> new Clock.StatedRate(given.value(), "the protocol states " + given));
    }
}
