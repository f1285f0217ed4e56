package org.gaitbook.data.cohort;

import java.util.ArrayList;
import java.util.List;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Method;
import org.gaitbook.recording.RecordingSchema;
import org.jspecify.annotations.Nullable;

/** A kind of recording with one file per participant and condition, or per repeat. */
public interface RecordingSource extends Method {

    String FILES = "A pattern for the files, with {participant}, a {factor} for each condition, and * for any text.";
    String TABLE = "In place of 'files': a table with the columns file, participant and the factors.";

    @Nullable
    String files();

    @Nullable
    String table();

    /** The pattern for each recording's table of events. */
    default @Nullable String events() {
        return null;
    }

    /** Checks the patterns against the design. */
    default void check(Design design, boolean hasParticipantTable, Faults faults) {
        String files = files();
        String events = events();
        if ((files == null) == (table() == null)) {
            faults.add("say where the recordings are with either 'files' or 'table'");
        }
        if (files != null) {
            FilePattern pattern = new FilePattern(files);
            pattern.check(design, "files", faults);
            List<String> needed = new ArrayList<>(List.of(FilePattern.PARTICIPANT));
            needed.addAll(hasParticipantTable ? design.conditions().keySet() : design.names());
            needed.removeAll(pattern.fields());
            for (String name : needed) {
                boolean single = design.names().contains(name)
                        && design.factor(name).levels().names().size() == 1;
                faults.addIf(
                        !single,
                        "files",
                        "the pattern does not tell each file's " + name + ". Put {" + name + "} in it"
                                + (design.groups().containsKey(name) ? ", or add 'data.participants'" : ""));
            }
        }
        if (events != null) {
            new FilePattern(events).check(design, "events", faults);
        }
    }

    /** With repeats, each * in the pattern of events stands for the same text as in the recording's name. */
    default void checkRepeats(Faults faults) {
        String files = files();
        String events = events();
        int own = files == null ? 1 : new FilePattern(files).stars();
        int given = events == null ? 0 : new FilePattern(events).stars();
        faults.addIf(
                own > 0 && given > 0 && given != own,
                "events",
                files == null
                        ? "with repeats, * stands for the recording's file name without its ending. Write one * only"
                        : "with repeats, each * stands for the same text as in 'files', which has " + own
                                + ". Give both patterns as many");
    }

    /** What each recording will hold when it has been read. */
    RecordingSchema schema();
}
