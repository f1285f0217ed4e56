package org.gaitbook.outcomes;

/** How to treat a participant who lacks one of the levels over which the other participants are averaged. */
public enum PartlyAveraged {
    KEEP,
    LEAVE_OUT
}
