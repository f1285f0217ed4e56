package org.gaitbook.protocol;

/** The kind of thing that a key's value refers to by name. For a mapping, its keys are the names. */
public enum Refers {
    NOTHING,
    CHANNEL,
    /** A value per stride, such as {@code stride_time}. */
    SERIES,
    FACTOR,
    /** A between-participant factor. */
    GROUP,
    /** A within-participant factor. */
    CONDITION,
    /** A mapping of factors to their levels. */
    LEVELS,
    /** An outcome, or a leading part of several. */
    OUTCOMES,
    /** Exactly one outcome. */
    OUTCOME,
    /** A factor, one outcome or a characteristic, perhaps with a power. */
    PREDICTOR,
    /** A characteristic with levels, as participant/NAME. */
    CATEGORY,
    /** A plot that a metric draws of each recording, or a leading part of several. */
    PLOTS,
    ANALYSIS
}
