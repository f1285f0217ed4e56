package org.gaitbook.draft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.gaitbook.data.text.DataFolder;

/** Writes the {@code data} block of a protocol for an inspected recording. It never guesses a rate. */
public record DataBlock(Inspection inspection) {

    private static final int CHANNELS_SHOWN = 3;

    /** The block's lines, for a protocol that lies in the given folder. */
    public List<String> lines(Path protocolFolder) {
        Path file = inspection.file().toAbsolutePath().normalize();
        String root = new DataFolder(protocolFolder).name(Objects.requireNonNull(file.getParent()));
        List<String> lines = new ArrayList<>(List.of(
                "data:",
                "  root: " + quoted(root.isEmpty() ? "." : root),
                "  signals:",
                "    files: " + quoted(pattern(String.valueOf(file.getFileName())))));
        inspection
                .time()
                .ifPresent(time -> lines.add("    time: {column: " + quoted(time.column()) + ", unit: "
                        + (time.unit().seconds() == 1 ? "s" : "ms") + "}"));
        if (needsRate()) {
            lines.add("    # rate: ... Hz   # the file does not state it: fill it in, and remove the first #");
        }
        lines.add("    channels:");
        inspection.axes().map(this::trunk).orElseGet(this::firstChannels).forEach(line -> lines.add("      " + line));
        return lines;
    }

    /** Whether the user must add {@code rate} before the block passes {@code check}. */
    public boolean needsRate() {
        return inspection.filled().stream().allMatch(channel -> channel.rateHz().isEmpty());
    }

    /** The name's first word is taken for the participant. */
    private static String pattern(String name) {
        return name.replaceAll("[{}\\\\]", "*").replaceFirst("[\\p{L}\\p{N}]+", "{participant}");
    }

    private List<String> trunk(GravityAxes axes) {
        return List.of(
                channel("V", axes.vertical(), axes.unit(), axes.pointsUp() ? "" : ", flip: true"),
                channel("H1", axes.horizontal().get(0), axes.unit(), "") + "   # rename these two AP and ML,",
                channel("H2", axes.horizontal().get(1), axes.unit(), "") + "   # as the sensor was worn");
    }

    private List<String> firstChannels() {
        List<ChannelSummary> signals =
                inspection.channels().stream().filter(inspection::isSignal).toList();
        return (signals.isEmpty() ? inspection.filled() : signals)
                .stream()
                        .sorted(Comparator.comparing((ChannelSummary one) -> one.missing() > 0)
                                .thenComparing(one -> one.unit().isEmpty()))
                        .limit(CHANNELS_SHOWN)
                        .map(one -> channel(
                                        "channel_" + one.number(),
                                        one,
                                        one.unit().orElse("unknown"),
                                        "")
                                + (one.unit().isEmpty() ? "   # state the unit" : ""))
                        .toList();
    }

    private String channel(String name, ChannelSummary channel, String unit, String more) {
        return name + ": {column: "
                + inspection.header(channel).map(DataBlock::quoted).orElse("" + channel.number()) + ", unit: "
                + quoted(unit) + more + "}";
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
