package org.gaitbook.results;

import java.util.List;
import org.gaitbook.recording.Trial;
import org.gaitbook.metrics.Measurement;

/** The measurements of one trial, whatever kind of data they came from. */
public record TrialValues(Trial trial, List<Measurement> measurements) {}
