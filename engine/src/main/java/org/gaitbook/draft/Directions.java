package org.gaitbook.draft;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Median;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/**
 * Names the sensor's axes: the vertical from gravity, forward from the {@link StepRhythm}, and yaw from the
 * {@link Gyroscope}. Left cannot be told from right, and no drafted metric depends on it.
 */
final class Directions {

    private static final String SIDEWAYS_NAME = "(?i)(.*[^a-z])?ml([^a-z].*)?";
    private static final String FORWARD_NAME = "(?i)(.*[^a-z])?ap([^a-z].*)?";

    /** A recording's length in strides, with any standing before and after the walk. */
    private static final int FEW_STRIDES = 15;

    private final List<ExaminedRecording> alike;
    private final ExaminedRecording first;
    private final GravityAxes axes;
    private final int examined;
    private final List<String> lines = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private String scale = "";
    private boolean hasYaw;
    private boolean shortWalks;

    private Directions(List<ExaminedRecording> alike, int examined) {
        this.alike = alike;
        this.first = alike.get(0);
        this.axes = first.axes();
        this.examined = examined;
    }

    /** @param alike the recordings that agree on the vertical, of those {@code examined} */
    static Directions of(List<ExaminedRecording> alike, int examined, double rateHz) {
        Directions directions = new Directions(alike, examined);
        directions.addScale();
        directions.addVertical();
        directions.addHorizontal(rateHz);
        Gyroscope.find(alike, rateHz).ifPresent(directions::addYaw);
        return directions;
    }

    /** The entries of {@code channels}. */
    List<String> lines() {
        return lines;
    }

    /** The doubts that the user must see even without opening the draft. */
    List<String> warnings() {
        return warnings;
    }

    boolean hasYaw() {
        return hasYaw;
    }

    /** Whether a quarter or more of the walks are so short that little would remain without starts and stops. */
    boolean shortWalks() {
        return shortWalks;
    }

    private void addScale() {
        double[] sizes = alike.stream()
                .map(one -> one.sensor().countsPerG())
                .flatMapToDouble(OptionalDouble::stream)
                .sorted()
                .toArray();
        if (sizes.length == 0) {
            return;
        }
        double counts = Median.withDefaults().withCopy(true).evaluate(sizes);
        scale = ", scale: " + new BigDecimal(1 / counts, new MathContext(4)).toPlainString();
        String guess = "the accelerations are raw counts, and 1 g is " + Math.round(counts) + " of them ("
                + Math.round(sizes[0]) + " to " + Math.round(sizes[sizes.length - 1]) + " in the recordings examined).";
        String assumes = "This takes the mean acceleration for gravity, and assumes that 0 counts is 0 g and that all"
                + " axes and recordings share one scale.";
        String remedy =
                "Amplitudes such as RMS depend on it: set 'scale' to the g per count of the sensor's data sheet.";
        lines.addAll(List.of("# GUESS: " + guess, "# " + assumes, "# " + remedy));
        warnings.add("The draft guesses that " + guess + " " + assumes + " " + remedy);
    }

    private void addVertical() {
        if (first.sensor().ambiguous()) {
            doubt(
                    "Columns "
                            + Words.some(first.accelerationColumns().stream()
                                    .map(String::valueOf)
                                    .toList())
                            + " are taken for the accelerometer, but the evidence is weak: others would fit too.",
                    "Check the columns against the sensor's manual.");
        }
        lines.addAll(List.of(
                "# GUESS: gravity shows this " + (scale.isEmpty() ? "axis, sign and unit" : "axis and sign") + " in "
                        + alike.size() + " of " + Words.count(examined, "recording") + " examined.",
                "# Confirm that the sensor was on the lower back, and worn the same way by all. 'flip' changes a sign.",
                acceleration("V", axes.vertical(), !axes.pointsUp()) + "   # vertical, positive up"));
    }

    private void addHorizontal(double rateHz) {
        List<StepRhythm> rhythms = new ArrayList<>();
        List<String> files = new ArrayList<>();
        for (ExaminedRecording one : alike) {
            one.rhythm(one.axes().vertical().rateHz().orElse(rateHz)).ifPresent(rhythm -> {
                rhythms.add(rhythm);
                files.add(String.valueOf(one.inspection().file().getFileName()));
            });
        }
        if (rhythms.isEmpty()) {
            throw Refusal.data(
                    Location.of(first.inspection().file()),
                    "at " + Digits.significant(rateHz, 3)
                            + " Hz no recording that was examined shows 4 s of steps, so forward"
                            + " cannot be told. Check the rate, or copy a protocol with 'gaitbook init --from NAME'");
        }
        shortWalks =
                4 * rhythms.stream().filter(one -> one.strides() < FEW_STRIDES).count() >= rhythms.size();
        List<Forward.Vote> votes = rhythms.stream().map(Forward.Vote::of).toList();
        Forward forward = Forward.elected(votes);
        ChannelSummary along = axes.horizontal().get(forward.axis());
        ChannelSummary across = axes.horizontal().get(1 - forward.axis());
        long clear = forward.clearVotes(votes);
        double cadence =
                60 * rhythms.stream().mapToDouble(StepRhythm::hertz).average().orElseThrow();
        lines.add("# GUESS: the rhythm of the steps (about " + 10 * Math.round(cadence / 10)
                + " a minute) shows this axis and sign clearly in " + clear + " of " + examined + ".");
        List<String> against = IntStream.range(0, votes.size())
                .filter(i -> votes.get(i).clear() && !votes.get(i).forward().equals(forward))
                .mapToObj(files::get)
                .toList();
        if (2 * clear < votes.size()) {
            doubt(
                    "The evidence for the forward axis is weak, as it is in very asymmetric, slow or irregular gait.",
                    "Check how the sensor was worn: AP and ML may be swapped, or AP may need the other sign.");
        }
        if (!against.isEmpty()) {
            doubt(
                    "The steps show another forward axis or sign in " + Words.some(against) + ".",
                    "Was the sensor worn the same way?");
        }
        if (along.name().matches(SIDEWAYS_NAME) || across.name().matches(FORWARD_NAME)) {
            doubt(
                    "The steps show " + along.name() + " as the forward axis, against the files' headers.",
                    "If the headers are right, swap the columns of AP and ML.");
        }
        lines.addAll(List.of(
                "# Confirm that it points " + (forward.flip() ? "backward" : "forward") + " on the sensor.",
                acceleration("AP", along, forward.flip()) + "   # positive forward",
                acceleration("ML", across, false) + "   # sideways; its sign does not matter below"));
    }

    private void addYaw(Gyroscope gyroscope) {
        String column = first.column(gyroscope.yaw());
        Optional<String> unit = gyroscope.unit();
        if (unit.isEmpty()) {
            lines.add("# GUESS: this is the gyroscope's axis about the vertical, in raw counts.");
            doubt(
                    "The gyroscope's scale is not known, so the draft finds turns in the accelerations.",
                    "To use it, remove the # before 'yaw', give its deg/s per count as 'scale', and add 'channel: yaw' to drop_turns.");
            lines.add("# " + channel("yaw", column, "deg/s", ", scale: DEG_S_PER_COUNT", !axes.pointsUp()));
            return;
        }
        String guess = switch (gyroscope.evidence()) {
            case HEADER -> "the gyroscope's axis about the vertical";
            case TURNS -> "a gyroscope's axis about the vertical, because it shows turns";
            case PLACE ->
                "a gyroscope's axis about the vertical, from the order of the columns alone, as none shows a turn";
        };
        lines.add("# GUESS: " + guess
                + (gyroscope.yaw().unit().isEmpty()
                        ? ", with a unit judged from its size. Confirm both."
                        : ". Confirm it."));
        lines.add(channel("yaw", column, unit.get(), "", !axes.pointsUp()));
        hasYaw = true;
    }

    private void doubt(String what, String remedy) {
        lines.addAll(List.of(YamlText.comment(what), YamlText.comment(remedy)));
        warnings.add(what + " " + remedy);
    }

    private String acceleration(String name, ChannelSummary channel, boolean flip) {
        return channel(name, first.column(channel), axes.unit(), scale, flip);
    }

    private static String channel(String name, String column, String unit, String scale, boolean flip) {
        return name + ": {column: " + column + ", unit: " + YamlText.word(unit) + scale + (flip ? ", flip: true" : "")
                + "}";
    }
}
