package org.gaitbook.data.formats;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Side;

/**
 * An event as a motion-capture program names it, such as LHS, or Foot Strike in the context Left.
 *
 * @param seconds from the first stored frame
 */
record EventMark(String label, String context, String subject, double seconds) {

    private static final Pattern GAIT_EVENT = Pattern.compile("(left|right|l|r)?"
            + "(?:(hs|fs|ic|(?:heel|foot)(?:strike|contact)|initialcontact)|to|fo|(?:toe|foot)off)(left|right|l|r)?");

    /** The heel strikes and toe-offs within the stored frames, in order. Other marks are reported in the remarks. */
    static List<GivenEvent> gaitEvents(
            List<EventMark> marks, double rateHz, double frames, Location file, List<Remark> remarks) {
        List<String> others = marks.stream()
                .filter(mark -> !mark.isGait())
                .map(EventMark::label)
                .distinct()
                .sorted()
                .limit(10)
                .toList();
        if (!others.isEmpty()) {
            remarks.add(Remark.note("events not taken as heel strikes or toe-offs: " + String.join(", ", others)));
        }
        List<EventMark> gait = marks.stream().filter(EventMark::isGait).toList();
        if (gait.stream()
                        .map(EventMark::subject)
                        .filter(subject -> !subject.isEmpty())
                        .distinct()
                        .count()
                > 1) {
            remarks.add(Remark.warning("the file's events belong to several people and were left out"));
            return List.of();
        }
        List<EventMark> within = gait.stream()
                .filter(mark -> mark.seconds() * rateHz > -0.5 && mark.seconds() * rateHz < frames - 0.5)
                .toList();
        if (within.size() < gait.size()) {
            remarks.add(Remark.note(Words.count(gait.size() - within.size(), "event")
                    + " left out for lying outside the stored frames"));
        }
        return within.stream()
                .flatMap(mark -> mark.event(file).stream())
                .distinct()
                .sorted(Comparator.comparingDouble(GivenEvent::time))
                .toList();
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[ _.-]", "");
    }

    boolean isGait() {
        return GAIT_EVENT.matcher(letters(label)).matches();
    }

    private Optional<GivenEvent> event(Location file) {
        Matcher parts = GAIT_EVENT.matcher(letters(label));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String foot = Objects.requireNonNullElse(
                parts.group(1), Objects.requireNonNullElse(parts.group(3), letters(context)));
        Optional<Side> side = switch (foot) {
            case "l", "left" -> Optional.of(Side.LEFT);
            case "r", "right" -> Optional.of(Side.RIGHT);
            default -> Optional.empty();
        };
        double time = Math.max(0, seconds);
        GivenEvent.Kind kind = parts.group(2) == null ? GivenEvent.Kind.TOE_OFF : GivenEvent.Kind.HEEL_STRIKE;
        return Optional.of(new GivenEvent(kind, time, time, side, file));
    }
}
