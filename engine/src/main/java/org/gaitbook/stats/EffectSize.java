package org.gaitbook.stats;

/** A standardised difference with its confidence interval. */
public record EffectSize(double value, Interval interval) {}
