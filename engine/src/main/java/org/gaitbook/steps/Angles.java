package org.gaitbook.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Walk;

/**
 * Segment and joint angles in one plane, from marker positions. Seen with forward to the right, a segment's angle is
 * clockwise from the vertical, and a joint's is anticlockwise from the first segment's prolongation to the second.
 * Angles run on past ±180° instead of jumping.
 */
@Type(
        name = "angles",
        meaning = "Makes channels of segment and joint angles, in degrees, from marker positions in a plane.")
public record Angles(
        @Key("The markers by name, each with its two channels.")
        Map<String, Marker> markers,

        @Key(
                value = "New channels, each from [lower, upper] markers: 0 upright, positive with the upper one ahead.",
                otherwise = "{}")
        Map<String, List<String>> segments,

        @Key(
                value =
                        "New channels, each from three markers with the joint in the middle: 0 in line. Flexion is positive"
                                + " for [shoulder, hip, knee] and [ankle, knee, hip].",
                otherwise = "{}")
        Map<String, List<String>> joints)
        implements Step {

    private static final String UNIT = "deg";

    /** No limb turns this far between two samples; a marker that is lost and written as zero does. */
    private static final double JUMP_DEGREES = 45;

    /** A marker's position in the plane of the angles. */
    public record Marker(
            @Key(value = "The channel of its position along the direction of walking.", refers = Refers.CHANNEL)
            String forward,

            @Key(value = "The channel of its height.", refers = Refers.CHANNEL)
            String vertical) {}

    @Override
    public RecordingSchema check(RecordingSchema before, Faults faults) {
        if (segments.isEmpty() && joints.isEmpty()) {
            faults.add("'angles' makes no angle. Give 'segments' or 'joints'");
        }
        List<String> units = markers.values().stream()
                .flatMap(marker -> Stream.of(marker.forward(), marker.vertical()))
                .filter(before.channels()::containsKey)
                .map(before::unit)
                .distinct()
                .toList();
        faults.addIf(
                units.size() > 1,
                "markers",
                "the markers' channels are in " + Words.and(units) + ". Bring them to one unit with 'scale'");
        return check(check(before, "segments", segments, 2, faults), "joints", joints, 3, faults);
    }

    private RecordingSchema check(
            RecordingSchema before, String key, Map<String, List<String>> angles, int count, Faults faults) {
        RecordingSchema after = before;
        for (Map.Entry<String, List<String>> angle : angles.entrySet()) {
            String name = angle.getKey();
            List<String> points = angle.getValue();
            faults.addIf(
                    before.channels().containsKey(name) || name.contains("/"),
                    key,
                    "'" + name + "' is already a channel, or holds '/'. Name the angle otherwise");
            faults.addIf(
                    points.size() != count || Set.copyOf(points).size() != count,
                    key,
                    "'" + name + "' needs " + count + " different markers. List them in order");
            points.forEach(point -> faults.addIf(
                    !markers.containsKey(point),
                    key,
                    "'" + point + "' is not one of 'markers'. " + Spelling.remedy(point, markers.keySet())));
            after = after.withChannel(name, UNIT);
        }
        return after;
    }

    @Override
    public boolean changesStrides() {
        return false;
    }

    @Override
    public Walk apply(Walk walk) {
        Walk after = walk;
        for (Map.Entry<String, List<String>> segment : segments.entrySet()) {
            after = with(after, segment.getKey(), inclination(walk.signals(), segment.getValue(), 0));
        }
        for (Map.Entry<String, List<String>> joint : joints.entrySet()) {
            double[] first = inclination(walk.signals(), joint.getValue(), 0);
            double[] second = inclination(walk.signals(), joint.getValue(), 1);
            double[] bend = new double[first.length];
            Arrays.setAll(bend, i -> first[i] - second[i]);
            after = with(after, joint.getKey(), bend);
        }
        return after;
    }

    /** Of the line from one of the points to the next. */
    private double[] inclination(Signals signals, List<String> points, int index) {
        Marker from = Objects.requireNonNull(markers.get(points.get(index)));
        Marker to = Objects.requireNonNull(markers.get(points.get(index + 1)));
        double[] ahead = difference(signals, to.forward(), from.forward());
        double[] above = difference(signals, to.vertical(), from.vertical());
        double[] degrees = new double[ahead.length];
        for (int i = 0; i < degrees.length; i++) {
            if (ahead[i] == 0 && above[i] == 0) {
                throw new Undefined("the markers " + points.get(index) + " and " + points.get(index + 1)
                        + " coincide at " + time(signals, i) + "; leave the cells of a lost marker blank");
            }
            degrees[i] = Math.toDegrees(StrictMath.atan2(ahead[i], above[i]));
        }
        return degrees;
    }

    private static double[] difference(Signals signals, String channel, String less) {
        double[] values = signals.channel(channel).values();
        double[] subtracted = signals.channel(less).values();
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] - subtracted[i])
                .toArray();
    }

    private static Walk with(Walk walk, String name, double[] degrees) {
        double[] continuous = new double[degrees.length];
        double previous = 0;
        for (int i = 0; i < degrees.length; i++) {
            continuous[i] = degrees[i] - 360 * Math.rint((degrees[i] - previous) / 360);
            previous = continuous[i];
        }
        Walk after = walk.with(walk.signals().with(name, new Channel(UNIT, continuous)));
        OptionalInt jump = IntStream.range(1, degrees.length)
                .filter(i -> Math.abs(continuous[i] - continuous[i - 1]) > JUMP_DEGREES)
                .findFirst();
        return jump.isEmpty()
                ? after
                : after.with(Remark.warning("the angle " + name + " jumps by over 45° at "
                        + time(walk.signals(), jump.getAsInt()) + "; look there for a lost or swapped marker"));
    }

    private static String time(Signals signals, int index) {
        return Digits.fixed(signals.seconds(signals.span().start() + index), 2) + " s";
    }

    @Override
    public String methods(Tense tense) {
        List<String> angles = Stream.concat(
                        segments.entrySet().stream()
                                .map(e ->
                                        e.getKey() + " (" + String.join(" to ", e.getValue()) + ", from the vertical)"),
                        joints.entrySet().stream().map(e -> e.getKey() + " (" + String.join(", ", e.getValue()) + ")"))
                .toList();
        return "Angles " + tense.were() + " computed in one plane from marker positions: "
                + Words.spaced(Words.and(angles)) + ".";
    }
}
