package org.gaitbook.data.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.Delimiter;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.TextDecoder;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.Remark;

/**
 * Marker trajectories in the TRC format of Motion Analysis and OpenSim. Time comes from the frame numbers and the
 * stated rate, because the column of times is often rounded to milliseconds.
 */
public final class Trc implements RecordingFormat {

    /** The title, the keys, their values, the markers and the axes. */
    private static final int HEADER_LINES = 5;

    private static final int FIRST_MARKER = 2;

    @Override
    public boolean recognises(DataFolder.Content content) {
        return MocapText.beginning(content).startsWith("PathFileType");
    }

    @Override
    public StoredRecording read(DataFolder.Content content) {
        String whole = TextDecoder.decode(content.bytes());
        String keys =
                whole.lines().skip(1).filter(line -> !line.isBlank()).limit(3).collect(Collectors.joining("\n"));
        // The keys or their values may be padded with spaces alone, above a table with tabs.
        Delimiter separator = keys.contains("\t")
                ? Delimiter.TAB
                : MocapText.separatorOf(keys.lines().findFirst().orElse(""));
        return new Reading(new MocapText(content.file(), whole, separator)).recording();
    }

    private static final class Reading {

        private final MocapText text;
        private final List<Delimiter.Line> header = new ArrayList<>();
        private final List<String> markers = new ArrayList<>();
        private final List<Remark> remarks = new ArrayList<>();
        private MocapText.Rows rows;
        private int withUnnamed;

        Reading(MocapText text) {
            this.text = text;
            rows = text.new Rows(0);
        }

        private void take(Delimiter.Line line) {
            if (line.blank()) {
                return;
            }
            if (header.size() == HEADER_LINES) {
                rows.add(named(line));
                return;
            }
            header.add(line);
            if (header.size() == HEADER_LINES) {
                Delimiter.Line names = header.get(3);
                names.cells().stream()
                        .skip(FIRST_MARKER)
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .forEach(markers::add);
                long axes = line.cells().stream()
                        .filter(cell -> !cell.isBlank() && !Numbers.isNumber(cell))
                        .count();
                if (!MocapText.cell(names, 0).startsWith("Frame") || axes != 3L * markers.size()) {
                    throw text.refusal(
                            names.number(),
                            "this line should name the markers, and the next X, Y and Z for each. Export the file again");
                }
                rows = text.new Rows(FIRST_MARKER + 3 * markers.size());
            }
        }

        /** Cortex appends the positions that it could not give to any marker. */
        private Delimiter.Line named(Delimiter.Line line) {
            int width = FIRST_MARKER + 3 * markers.size();
            if (line.width() <= width || (line.width() - width) % 3 != 0 || !text.hasTabs()) {
                return line;
            }
            withUnnamed++;
            return new Delimiter.Line(line.number(), line.cells().subList(0, width));
        }

        /**
         * Drops the padding between the keys and between their values. An empty cell may also be a value that was
         * left out, so this is done only if it puts the unit, the one value that is a word, under its key.
         */
        private void unpadHeader() {
            Delimiter.Line keys = words(header.get(1));
            Delimiter.Line values = words(header.get(2));
            int units = keys.cells().indexOf("Units");
            if (units >= 0 && isWord(MocapText.cell(values, units))) {
                header.set(1, keys);
                header.set(2, values);
            }
        }

        private static Delimiter.Line words(Delimiter.Line line) {
            return new Delimiter.Line(
                    line.number(),
                    List.of(String.join(" ", line.cells()).strip().split("\\s+")));
        }

        private static boolean isWord(String cell) {
            return !cell.isEmpty() && !Numbers.isNumber(cell.replace(',', '.'));
        }

        private int columnOf(String key) {
            int column =
                    header.get(1).cells().stream().map(String::strip).toList().indexOf(key);
            if (column < 0) {
                throw text.refusal(header.get(1).number(), "the TRC header has no " + key + ". Export the file again");
            }
            return column;
        }

        StoredRecording recording() {
            text.forEachLine(this::take);
            if (rows.count() == 0) {
                throw Refusal.data(text.file(), "this TRC file holds no frames. Export it again with its data");
            }
            unpadHeader();
            double rateHz = text.rateHz(header.get(2), columnOf("DataRate"));
            String unit = MocapText.cell(header.get(2), columnOf("Units"));
            if (!unit.isEmpty() && !isWord(unit)) {
                throw text.refusal(
                        header.get(2).number(),
                        "'" + unit
                                + "' stands under Units. Give each key of the line above one value, and Units one such as mm");
            }
            text.checkCount(text.number(header.get(2), columnOf("NumFrames")), rows, remarks);
            Optional<double[]> seconds = rows.seconds(rows.column(0), rateHz);
            if (MocapText.contradict(rows.column(0), rows.column(1), rateHz)) {
                remarks.add(Remark.warning("the file's column of times contradicts its DataRate, which was used"));
            }
            ChannelList channels = new ChannelList(text.file());
            int zeros = 0;
            for (int marker = 0; marker < markers.size(); marker++) {
                int first = FIRST_MARKER + 3 * marker;
                double[][] position = {rows.column(first), rows.column(first + 1), rows.column(first + 2)};
                int[] lost = MocapText.atOrigin(position);
                // A marker that never leaves the origin is the origin.
                zeros += lost.length == rows.count() ? 0 : MocapText.blank(position, lost);
                for (int axis = 0; axis < 3; axis++) {
                    channels.add(
                            markers.get(marker) + ChannelList.AXES.get(axis),
                            unit,
                            OptionalDouble.of(rateHz),
                            position[axis],
                            seconds);
                }
            }
            if (withUnnamed > 0) {
                remarks.add(Remark.note(
                        "markers without a name, in " + Words.count(withUnnamed, "frame") + ", were not read"));
            }
            if (zeros > 0) {
                remarks.add(
                        Remark.note(Words.count(zeros, "marker position") + " of exactly 0, 0, 0 taken as missing"));
            }
            return channels.recording("TRC", List.of(), remarks);
        }
    }
}
