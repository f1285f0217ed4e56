package org.gaitbook.recording;

/** One evenly sampled signal. Its values are all finite, and are never changed. */
public record Channel(String unit, double[] values) {}
