package org.gaitbook.data.cohort;

import java.util.List;
import org.gaitbook.recording.Exclusion;
import org.gaitbook.recording.InputFile;
import org.gaitbook.recording.Participant;

/**
 * Who is in the study and where their recordings are, before any recording has been read.
 *
 * @param tables the tables that were read to know this
 * @param warnings what the user should look at, though it stops nothing
 */
public record Cohort(
        List<Participant> participants,
        List<RecordingFile> recordings,
        List<Exclusion> exclusions,
        List<InputFile> tables,
        List<String> warnings) {}
