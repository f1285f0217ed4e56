package org.gaitbook.outcomes;

import java.util.List;
import org.gaitbook.recording.Trial;

/** The measurements of one trial, whatever kind of data they came from. */
public record TrialValues(Trial trial, List<Measurement> measurements) {}
