package org.gaitbook.data.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.Delimiter;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.TextDecoder;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Remark;

/**
 * The TSV exports of Qualisys Track Manager: 3D markers, analog channels or one force plate. Lines of keys and values
 * come first. The row of column names and the columns of frames and times are both optional. Every column keeps its
 * number and its heading, as in a plain table.
 */
public final class QualisysTsv implements RecordingFormat {

    private static final Pattern FIRST_KEY = Pattern.compile("\\s*+(?:FILE_VERSION|NO_OF_FRAMES|NO_OF_SAMPLES)[\\t,;]");
    private static final Pattern FREQUENCY = Pattern.compile("(?m)^FREQUENCY[\\t,;]");
    private static final Pattern CONTENT = Pattern.compile(
            "(?m)^(?:CHANNEL_NAMES[\\t,;]|DATA_INCLUDED[\\t,;](?:3D|Force)[\\t,; ]*+$|MARKER_NAMES[\\t,;])");
    private static final List<String> AXES = List.of(" X", " Y", " Z");
    private static final List<String> FORCE_COLUMNS =
            List.of("Force_X", "Force_Y", "Force_Z", "Moment_X", "Moment_Y", "Moment_Z", "COP_X", "COP_Y", "COP_Z");
    private static final List<String> FORCE_UNITS = List.of("N", "Nm", "mm");

    @Override
    public boolean recognises(DataFolder.Content content) {
        String beginning = MocapText.beginning(content);
        return FIRST_KEY.matcher(beginning).lookingAt()
                && FREQUENCY.matcher(beginning).find()
                && CONTENT.matcher(beginning).find();
    }

    @Override
    public StoredRecording read(DataFolder.Content content) {
        String whole = TextDecoder.decode(content.bytes());
        String first = whole.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        return new Reading(new MocapText(content.file(), whole, MocapText.separatorOf(first))).recording();
    }

    private static final class Reading {

        private final MocapText text;
        private final List<Delimiter.Line> header = new ArrayList<>();
        private final List<Remark> remarks = new ArrayList<>();
        private List<String> names = List.of();

        /** Columns of words that tell whether a position was measured or filled in. */
        private int[] typeColumns = {};

        private MocapText.Rows rows;

        Reading(MocapText text) {
            this.text = text;
            rows = text.new Rows(0);
        }

        private void take(Delimiter.Line line) {
            if (line.blank()) {
                return;
            }
            if (names.isEmpty()) {
                String first = MocapText.cell(line, 0);
                if (!first.isEmpty() && !Numbers.isNumber(first.replace(',', '.')) && !Numbers.isMissing(first)) {
                    header.add(line);
                    return;
                }
                names = columnNames(line);
                typeColumns = IntStream.range(0, names.size())
                        .filter(column -> names.get(column).endsWith(" Type"))
                        .toArray();
                rows = text.new Rows(names.size());
            }
            List<String> cells = new ArrayList<>(line.cells());
            Arrays.stream(typeColumns).filter(column -> column < cells.size()).forEach(column -> cells.set(column, ""));
            rows.add(new Delimiter.Line(line.number(), cells));
        }

        private Stream<Delimiter.Line> lines(String key) {
            return header.stream().filter(line -> MocapText.cell(line, 0).equals(key));
        }

        private List<String> values(String key) {
            return lines(key).limit(1).flatMap(line -> cells(line).skip(1)).toList();
        }

        private static Stream<String> cells(Delimiter.Line line) {
            return line.cells().stream().limit(line.width()).map(String::strip);
        }

        private double number(String key) {
            return lines(key).findFirst().map(line -> text.number(line, 1)).orElse(Double.NaN);
        }

        private List<String> measuredColumns() {
            List<String> markers = values("MARKER_NAMES");
            if (!markers.isEmpty()) {
                return markers.stream()
                        .flatMap(marker -> AXES.stream().map(axis -> marker + axis))
                        .toList();
            }
            return values("DATA_INCLUDED").contains("Force") ? FORCE_COLUMNS : values("CHANNEL_NAMES");
        }

        /** From the row of names, or else from the header and the width of the first row. */
        private List<String> columnNames(Delimiter.Line firstRow) {
            List<String> measured = measuredColumns();
            List<String> above = header.isEmpty()
                    ? List.of()
                    : cells(header.get(header.size() - 1)).toList();
            if (!above.isEmpty()
                    && (isCounter(above.get(0)) || isTime(above.get(0)) || measured.contains(above.get(0)))) {
                return above;
            }
            boolean markers = !values("MARKER_NAMES").isEmpty();
            int extra = firstRow.width() - measured.size();
            // A row stops short by whole markers where the last ones are empty.
            extra = markers && extra < 0 ? Math.floorMod(extra, 3) : extra;
            if (measured.isEmpty() || (extra != 0 && extra != 2)) {
                throw text.refusal(
                        firstRow.number(),
                        "the row has " + Words.count(firstRow.width(), "cell") + " but the header names "
                                + measured.size() + ". Export the file again with its column header");
            }
            Stream<String> timing = markers ? Stream.of("Frame", "Time") : Stream.of("SAMPLE", "TIME");
            return Stream.concat(timing.limit(extra), measured.stream()).toList();
        }

        private static boolean isCounter(String name) {
            return name.equalsIgnoreCase("Frame") || name.equalsIgnoreCase("Sample");
        }

        private static boolean isTime(String name) {
            return name.equalsIgnoreCase("Time");
        }

        StoredRecording recording() {
            text.forEachLine(this::take);
            if (rows.count() == 0) {
                throw Refusal.data(text.file(), "this Qualisys export holds no frames. Export it again with its data");
            }
            double rateHz = rateHz();
            double declared = number(lines("NO_OF_FRAMES").findAny().isPresent() ? "NO_OF_FRAMES" : "NO_OF_SAMPLES");
            text.checkCount(declared, rows, remarks);
            List<double[]> columns =
                    IntStream.range(0, names.size()).mapToObj(rows::column).toList();
            Optional<double[]> frames = Optional.of(columns.get(0)).filter(column -> isCounter(names.get(0)));
            Optional<double[]> times = IntStream.range(0, Math.min(2, names.size()))
                    .filter(column -> isTime(names.get(column)))
                    .mapToObj(columns::get)
                    .findFirst();
            Optional<double[]> samples = frames.or(() -> times.map(
                    time -> Arrays.stream(time).map(t -> Math.rint(t * rateHz)).toArray()));
            Optional<double[]> seconds = samples.flatMap(numbers -> rows.seconds(numbers, rateHz));
            if (frames.isPresent() && times.isPresent() && MocapText.contradict(frames.get(), times.get(), rateHz)) {
                remarks.add(Remark.warning("the file's column of times contradicts its FREQUENCY, which was used"));
            }
            blankLostMarkers(columns);
            List<StoredChannel> channels = IntStream.range(0, names.size())
                    .mapToObj(column -> new StoredChannel(
                            names.get(column), unit(column), OptionalDouble.of(rateHz), columns.get(column), seconds))
                    .toList();
            double span = samples.map(numbers -> numbers[numbers.length - 1] - numbers[0] + 1)
                    .orElse((double) rows.count());
            double start = times.map(time -> time[0])
                    .orElseGet(() ->
                            Math.max(0, frames.map(frame -> frame[0]).orElse(number("FIRST_SAMPLE")) - 1) / rateHz);
            List<GivenEvent> events = events(start, rateHz, span);
            return new StoredRecording("Qualisys TSV", channels, events, List.copyOf(remarks));
        }

        private double rateHz() {
            Delimiter.Line stated = lines("FREQUENCY")
                    .findFirst()
                    .orElseThrow(() -> Refusal.data(text.file(), "the header has no FREQUENCY. Export the file again"));
            double rateHz = text.rateHz(stated, 1);
            lines("CHANNEL_FREQUENCIES").forEach(line -> {
                if (IntStream.range(1, line.width())
                        .anyMatch(i -> Math.abs(text.number(line, i) / rateHz - 1) > 1e-3)) {
                    remarks.add(Remark.warning("some channels were recorded at another rate than the file's FREQUENCY,"
                            + " which was used for all"));
                }
            });
            return rateHz;
        }

        /** Markers and force plates are exported in fixed units. */
        private Optional<String> unit(int column) {
            String name = names.get(column);
            if (column < 2 && (isCounter(name) || isTime(name))) {
                return isTime(name) ? Optional.of("s") : Optional.empty();
            }
            int channel = values("CHANNEL_NAMES").indexOf(name);
            if (channel >= 0) {
                return values("CHANNEL_UNITS").stream()
                        .skip(channel)
                        .findFirst()
                        .filter(unit -> !unit.isEmpty());
            }
            if (FORCE_COLUMNS.contains(name)) {
                return Optional.of(FORCE_UNITS.get(FORCE_COLUMNS.indexOf(name) / 3));
            }
            return AXES.stream().anyMatch(name::endsWith) ? Optional.of("mm") : Optional.empty();
        }

        private void blankLostMarkers(List<double[]> columns) {
            int zeros = 0;
            for (String marker : values("MARKER_NAMES")) {
                int x = names.indexOf(marker + AXES.get(0));
                if (x >= 0 && x + 2 < names.size()) {
                    double[][] position = columns.subList(x, x + 3).toArray(double[][]::new);
                    zeros += MocapText.blank(position, MocapText.atOrigin(position));
                }
            }
            if (zeros > 0) {
                remarks.add(
                        Remark.note(Words.count(zeros, "marker position") + " of exactly 0, 0, 0 taken as missing"));
            }
        }

        /** Events are timed from the start of the capture, which is earlier than the first row of a cropped export. */
        private List<GivenEvent> events(double startSeconds, double rateHz, double frames) {
            double origin = Double.isNaN(startSeconds) ? 0 : startSeconds;
            List<EventMark> marks = lines("EVENT")
                    .map(line -> new EventMark(MocapText.cell(line, 1), "", "", text.number(line, 3) - origin))
                    .toList();
            List<GivenEvent> events = EventMark.gaitEvents(marks, rateHz, frames, text.file(), remarks);
            if (Double.isNaN(startSeconds) && !events.isEmpty()) {
                remarks.add(Remark.warning("the file does not tell its first frame, so its events are right only if the"
                        + " export begins where the capture did. Export it with time data for every frame"));
            }
            return events;
        }
    }
}
