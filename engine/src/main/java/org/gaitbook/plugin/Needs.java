package org.gaitbook.plugin;

/** What a step or metric must find in a recording. A protocol that does not provide it is refused by {@code check}. */
public enum Needs {
    /** Sampled channels. */
    SIGNALS,
    /** Strides, from heel strikes or from a table. */
    STRIDES,
    /** Sampled channels with heel strikes. */
    SIGNALS_AND_STRIDES
}
