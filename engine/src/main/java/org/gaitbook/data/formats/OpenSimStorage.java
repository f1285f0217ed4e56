package org.gaitbook.data.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.TextDecoder;
import org.gaitbook.recording.Remark;

/** OpenSim's MOT and STO files: a header that closes with {@code endheader}, and a table that begins with time. */
public final class OpenSimStorage implements RecordingFormat {

    private static final Pattern END = Pattern.compile("(?im)^endheader[ \\t,;]*+$");
    private static final Pattern ROWS = Pattern.compile("(?im)^(?:nRows|datarows)[ \\t=]++([0-9]{1,9})");
    private static final Pattern IN_DEGREES =
            Pattern.compile("(?im)^[ \\t]*+inDegrees[ \\t]*+=[ \\t]*+(?:(yes|y|true)|no|n|false)\\b");

    /** How headers said it before they had inDegrees. */
    private static final Pattern ANGLES_ARE = Pattern.compile("(?im)^Angles are in (?:(degrees)|radians)\\b");

    /** Rounded times may lie this share of a step from an even grid. A lost row moves some by half a step. */
    private static final double ROUNDING = 0.2;

    @Override
    public boolean recognises(DataFolder.Content content) {
        return END.matcher(MocapText.beginning(content)).find();
    }

    @Override
    public StoredRecording read(DataFolder.Content content) {
        String whole = TextDecoder.decode(content.bytes());
        Matcher end = END.matcher(whole);
        String header = whole.substring(0, end.find() ? end.end() : whole.length());
        // The header is free text. Blank lines in its place keep the numbers of the others.
        String table = "\n".repeat((int) Math.max(0, header.lines().count() - 1)) + whole.substring(header.length());
        String first = table.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        MocapText text = new MocapText(content.file(), table, MocapText.separatorOf(first));
        List<String> names = new ArrayList<>();
        MocapText.Rows rows = rows(text, names);
        List<Remark> remarks = new ArrayList<>();
        Matcher declared = ROWS.matcher(header);
        text.checkCount(declared.find() ? Integer.parseInt(declared.group(1)) : 0, rows, remarks);
        double[] seconds = rows.column(0);
        for (int i = 0; i < seconds.length; i++) {
            if (Double.isNaN(seconds[i]) || (i > 0 && seconds[i] < seconds[i - 1])) {
                throw text.refusal(
                        rows.line(i),
                        "this row has no time, or one before that of the row above. Export the file again");
            }
        }
        OptionalDouble rateHz = evenRate(seconds);
        ChannelList channels = new ChannelList(text.file());
        for (int column = 1; column < names.size() && rows.count() > 0; column++) {
            channels.add(
                    C3d.item(names, column, "column" + (column + 1)),
                    "",
                    rateHz,
                    rows.column(column),
                    rateHz.isPresent() ? Optional.empty() : Optional.of(seconds));
        }
        return channels.recording("OpenSim storage", List.of(), remarks).withAngleUnit(angleUnit(header));
    }

    /** The unit of the rotations. Translations and forces share the table, and it says nothing of them. */
    private static Optional<String> angleUnit(String header) {
        return Stream.of(IN_DEGREES, ANGLES_ARE)
                .flatMap(pattern -> pattern.matcher(header).results())
                .findFirst()
                .map(found -> found.group(1) == null ? "rad" : "deg");
    }

    /** Reads the table, and adds its columns' names to the list. */
    private static MocapText.Rows rows(MocapText text, List<String> names) {
        MocapText.Rows[] rows = {text.new Rows(0)};
        text.forEachLine(line -> {
            if (line.blank()) {
                return;
            }
            if (!names.isEmpty()) {
                rows[0].add(line);
            } else if (MocapText.cell(line, 0).equalsIgnoreCase("time")) {
                line.cells().stream().limit(line.width()).map(String::strip).forEach(names::add);
                rows[0] = text.new Rows(names.size());
            } else {
                throw text.refusal(
                        line.number(), "this line should name the columns, beginning with time. Export the file again");
            }
        });
        return rows[0];
    }

    /** The rate if the times are even but for rounding: a whole number of Hz if that fits them as well. */
    private static OptionalDouble evenRate(double[] seconds) {
        if (seconds.length < 2) {
            return OptionalDouble.empty();
        }
        double rateHz = (seconds.length - 1) / (seconds[seconds.length - 1] - seconds[0]);
        double misfit = misfit(seconds, rateHz);
        if (!(misfit < ROUNDING && rateHz > 0)) {
            return OptionalDouble.empty();
        }
        double whole = Math.max(1, Math.rint(rateHz));
        return OptionalDouble.of(misfit(seconds, whole) <= 2 * misfit + 1e-9 ? whole : rateHz);
    }

    /** The farthest that a time lies from an even grid, in steps. */
    private static double misfit(double[] seconds, double rateHz) {
        return IntStream.range(0, seconds.length)
                .mapToDouble(i -> Math.abs((seconds[i] - seconds[0]) * rateHz - i))
                .max()
                .orElse(0);
    }
}
