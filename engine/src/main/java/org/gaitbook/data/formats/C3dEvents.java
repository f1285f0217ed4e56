package org.gaitbook.data.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Remark;

/**
 * The heel strikes and toe-offs of a C3D file, in seconds from its first stored frame.
 *
 * <p>The specification times the EVENT group from frame 1, which a cropped trial no longer holds, and the header's
 * events from the first stored frame. The header's are used only where the group has no gait event.
 */
final class C3dEvents {

    private static final int MOST_IN_HEADER = 18;
    private static final int LONG_LABELS = 12_345;

    private C3dEvents() {}

    static List<GivenEvent> read(C3dBytes bytes, C3dParameters parameters, C3dLayout layout, List<Remark> remarks) {
        List<EventMark> marks = inGroup(bytes, parameters, (layout.firstFrame() - 1) / layout.rateHz());
        if (marks.stream().noneMatch(EventMark::isGait)) {
            marks.addAll(inHeader(bytes));
        }
        return EventMark.gaitEvents(marks, layout.rateHz(), layout.frames(), bytes.file(), remarks);
    }

    private static List<EventMark> inGroup(C3dBytes bytes, C3dParameters parameters, double firstSeconds) {
        List<String> labels = parameters.texts("EVENT:LABELS");
        List<String> contexts = parameters.texts("EVENT:CONTEXTS");
        List<String> subjects = parameters.texts("EVENT:SUBJECTS");
        double[] times = parameters.numbers("EVENT:TIMES", false);
        int used = (int) parameters.number("EVENT:USED").orElse(Math.min(labels.size(), times.length / 2));
        if (used > times.length / 2) {
            throw bytes.damaged("it declares " + used + " events but has times for " + times.length / 2);
        }
        List<EventMark> marks = new ArrayList<>();
        for (int i = 0; i < used; i++) {
            double seconds = 60 * times[2 * i] + times[2 * i + 1];
            marks.add(new EventMark(
                    C3d.item(labels, i, ""),
                    C3d.item(contexts, i, ""),
                    C3d.item(subjects, i, ""),
                    seconds - firstSeconds));
        }
        return marks;
    }

    private static List<EventMark> inHeader(C3dBytes bytes) {
        int width = bytes.word(150) == LONG_LABELS ? 4 : 2;
        return IntStream.range(0, bytes.word(151) <= MOST_IN_HEADER ? bytes.word(151) : 0)
                .mapToObj(i ->
                        new EventMark(bytes.text(2 * 198 + width * i, width), "", "", bytes.realAtWord(153 + 2 * i)))
                .toList();
    }
}
