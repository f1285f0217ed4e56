package org.gaitbook.data.formats;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One column, marker coordinate or analog channel of a file.
 *
 * @param name unique in its file; what a protocol's {@code column} says
 * @param unit if the file states it
 * @param rateHz if the file states it
 * @param values NaN where one is missing or marked invalid
 * @param seconds when each value was measured, if the file says so; else they are evenly spaced from time 0
 */
public record StoredChannel(
        String name, Optional<String> unit, OptionalDouble rateHz, double[] values, Optional<double[]> seconds) {}
