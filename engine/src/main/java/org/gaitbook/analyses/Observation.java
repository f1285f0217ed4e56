package org.gaitbook.analyses;

import org.gaitbook.protocol.Cell;

/** One participant's value in one cell. */
public record Observation(String participant, Cell cell, double value) {}
