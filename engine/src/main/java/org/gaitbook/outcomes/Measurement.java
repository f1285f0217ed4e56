package org.gaitbook.outcomes;

import java.util.OptionalDouble;

/**
 * One outcome of one recording.
 *
 * @param episode counted from 1, or 0 for the recording as a whole
 * @param value absent if it is undefined, with the reason in {@code note}
 */
public record Measurement(String outcome, int episode, OptionalDouble value, String note) {}
