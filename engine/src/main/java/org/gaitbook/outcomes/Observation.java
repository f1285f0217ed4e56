package org.gaitbook.outcomes;

import org.gaitbook.protocol.Cell;

/** One participant's value in one cell. */
public record Observation(String participant, Cell cell, double value) {}
