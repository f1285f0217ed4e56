package org.gaitbook.data.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.Delimiter;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.TextDecoder;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.Remark;
import org.jspecify.annotations.Nullable;

/**
 * The text export of Vicon Nexus. Each section has a title, a rate, a line each of objects, components and units, and
 * rows that begin with the frame and the sub-frame. The section Events is timed from frame 1, as in C3D.
 */
public final class ViconCsv implements RecordingFormat {

    private static final String TITLES = "Trajectories|Devices|Model Outputs|Joints|Segments|Events";
    private static final Pattern TITLE = Pattern.compile(TITLES);
    private static final String RATE_LINE = "[\\t,;]*+\\R[0-9][0-9.,]*+[\\t,;]*+\\R";
    private static final Pattern ANY_SECTION =
            Pattern.compile("\\s*+\\p{L}[^\\t,;\\r\\n]*+(?:" + RATE_LINE + "|[\\t,;]*+\\RSubject[\\t,;]Context)");
    private static final Pattern KNOWN_SECTION = Pattern.compile("(?m)^ *+(?:" + TITLES + ")" + RATE_LINE);
    private static final Pattern SEPARATOR =
            Pattern.compile("(?im)^\"?(?:Frame\"?[\\t,;]\"?Sub Frame|Subject\"?[\\t,;]\"?Context)");
    private static final int FIRST_CHANNEL = 2;

    @Override
    public boolean recognises(DataFolder.Content content) {
        String beginning = unquoted(MocapText.beginning(content));
        return ANY_SECTION.matcher(beginning).lookingAt()
                && (KNOWN_SECTION.matcher(beginning).find()
                        || KNOWN_SECTION
                                .matcher(unquoted(TextDecoder.decode(content.bytes())))
                                .find());
    }

    private static String unquoted(String text) {
        return text.replace("\"", "");
    }

    @Override
    public StoredRecording read(DataFolder.Content content) {
        String whole = TextDecoder.decode(content.bytes());
        Matcher sign = SEPARATOR.matcher(whole);
        MocapText text = new MocapText(
                content.file(), whole, sign.find() ? MocapText.separatorOf(sign.group()) : Delimiter.COMMA);
        Sections all = new Sections(text);
        text.forEachLine(all::take);
        List<Section> sections = all.known;
        List<Section> sampled =
                sections.stream().filter(section -> section.rows.count() > 0).toList();
        if (sampled.isEmpty()) {
            throw Refusal.data(text.file(), "this Vicon export holds no frames. Export it again with its data");
        }
        ChannelList channels = new ChannelList(text.file());
        double firstFrame = sampled.get(0).rows.column(0)[0];
        sampled.forEach(section -> section.addTo(channels, firstFrame));
        double frameRateHz = sampled.get(0).rateHz() / sampled.get(0).subframes();
        double frames = Arrays.stream(sampled.get(0).rows.column(0)).max().orElseThrow() - firstFrame + 1;
        List<EventMark> marks = sections.stream()
                .flatMap(section -> section.marks.stream())
                .map(mark -> new EventMark(
                        mark.label(), mark.context(), mark.subject(), mark.seconds() - (firstFrame - 1) / frameRateHz))
                .toList();
        List<Remark> remarks = new ArrayList<>();
        if (!all.unknown.isEmpty()) {
            remarks.add(Remark.note("sections not read: "
                    + String.join(
                            ", ", all.unknown.stream().distinct().limit(10).toList())));
        }
        return channels.recording(
                "Vicon Nexus", EventMark.gaitEvents(marks, frameRateHz, frames, text.file(), remarks), remarks);
    }

    /** Hands each line to its section, and passes over sections of other kinds, such as Gait Cycle Parameters. */
    private static final class Sections {

        private final MocapText text;
        private final List<Section> known = new ArrayList<>();
        private final List<String> unknown = new ArrayList<>();
        private @Nullable Section current;

        /** An unknown title with no header below it yet. If frames come first, it was a stray line among them. */
        private Delimiter.@Nullable Line doubtfulTitle;

        Sections(MocapText text) {
            this.text = text;
        }

        void take(Delimiter.Line line) {
            String first = MocapText.cell(line, 0);
            boolean numbered = Numbers.isNumber(first);
            if (line.width() == 1 && TITLE.matcher(first).matches()) {
                current = new Section(text, first.equals("Events"));
                known.add(current);
                doubtfulTitle = null;
            } else if (line.width() == 1
                    && !first.isEmpty()
                    && Character.isLetter(first.charAt(0))
                    && (current == null || !current.isWithinHeader())) {
                unknown.add(first);
                current = null;
                doubtfulTitle = line;
            } else if (current != null) {
                current.take(line);
            } else if (doubtfulTitle != null && line.width() > 1) {
                if (numbered || Numbers.isNumber(MocapText.cell(line, 3).replace(',', '.'))) {
                    throw text.refusal(
                            doubtfulTitle.number(),
                            "this line is neither a row of data nor the title of a section with a header. Remove it");
                }
                doubtfulTitle = null;
            }
        }
    }

    private static final class Section {

        private final MocapText text;
        private final boolean events;

        /** The rate, the objects, the components and the units; for events, the rate and the columns. */
        private final List<Delimiter.Line> header = new ArrayList<>();

        private final List<EventMark> marks = new ArrayList<>();
        private MocapText.Rows rows;

        Section(MocapText text, boolean events) {
            this.text = text;
            this.events = events;
            rows = text.new Rows(0);
        }

        /** A blank line ends a section that has no data, however little of its header there is. */
        boolean isWithinHeader() {
            return header.size() < (events ? 2 : 4)
                    && (header.isEmpty() || !header.get(header.size() - 1).blank());
        }

        void take(Delimiter.Line line) {
            if (header.size() < (events ? 2 : 4)) {
                header.add(line);
                if (header.size() == 4 && !(header.get(2).blank() && line.blank())) {
                    if (!MocapText.cell(header.get(2), 1).equalsIgnoreCase("Sub Frame")
                            || !MocapText.cell(line, 0).isEmpty()) {
                        throw text.refusal(
                                header.get(2).number(),
                                "this line should begin with Frame and Sub Frame, and the next give the units. Export the file again");
                    }
                    rows = text.new Rows(header.get(2).width());
                }
            } else if (events && !line.blank()) {
                marks.add(new EventMark(
                        MocapText.cell(line, 2),
                        MocapText.cell(line, 1),
                        MocapText.cell(line, 0),
                        text.number(line, 3)));
            } else if (!line.blank()) {
                rows.add(line);
            }
        }

        double rateHz() {
            return text.rateHz(header.get(0), 0);
        }

        double subframes() {
            return Arrays.stream(rows.column(1)).filter(Double::isFinite).max().orElse(0) + 1;
        }

        /** Each row's sub-frame. Nexus leaves it blank in a frame for which it has no values. */
        private double[] subframeOfRows(double[] frames, double subframes) {
            double[] subframe = rows.column(1);
            for (int i = 0; i < subframe.length; i++) {
                double next = i > 0 && frames[i] == frames[i - 1] ? subframe[i - 1] + 1 : 0;
                if (Double.isNaN(subframe[i])) {
                    if (next >= subframes || (subframes > 1 && rows.hasValues(i, FIRST_CHANNEL))) {
                        throw text.refusal(
                                rows.line(i),
                                "this row has no Sub Frame, so its time is unknown. Fill it in, or remove the row");
                    }
                    subframe[i] = next;
                }
            }
            return subframe;
        }

        void addTo(ChannelList channels, double firstFrame) {
            double[] frames = rows.column(0);
            double subframes = subframes();
            double[] samples = subframeOfRows(frames, subframes);
            double rateHz = rateHz();
            Arrays.setAll(samples, i -> frames[i] * subframes + samples[i]);
            Optional<double[]> seconds = rows.seconds(samples, rateHz);
            if (frames[0] != firstFrame) {
                throw text.refusal(
                        rows.line(0),
                        "this section begins at another frame than the first. Export the same frames for all");
            }
            String object = "";
            for (int column = FIRST_CHANNEL; column < header.get(2).width(); column++) {
                String named = MocapText.cell(header.get(1), column);
                object = named.isEmpty() ? object : named;
                if (object.length() > 1000) {
                    throw text.refusal(header.get(1).number(), "a name has over 1000 characters. Shorten it");
                }
                String component = MocapText.cell(header.get(2), column);
                String part = component.matches("[XYZ]'*") ? component.toLowerCase(Locale.ROOT) : component;
                channels.add(
                        object.isEmpty() ? part : object + "." + part,
                        MocapText.cell(header.get(3), column),
                        OptionalDouble.of(rateHz),
                        rows.column(column),
                        seconds);
            }
        }
    }
}
