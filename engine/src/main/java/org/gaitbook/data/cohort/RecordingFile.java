package org.gaitbook.data.cohort;

import java.nio.file.Path;
import java.util.Optional;
import org.gaitbook.recording.Trial;

/**
 * The files of one trial.
 *
 * @param name the recording's path from the data folder, as results show it
 */
public record RecordingFile(Trial trial, String name, Path file, Optional<Path> events) {}
