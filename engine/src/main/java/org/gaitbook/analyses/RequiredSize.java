package org.gaitbook.analyses;

/** The number of participants that a power calculation requires, in each group or else in all. */
public record RequiredSize(int participants, boolean perGroup) {}
