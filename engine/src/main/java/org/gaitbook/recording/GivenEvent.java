package org.gaitbook.recording;

import java.util.Optional;
import org.gaitbook.faults.Location;

/**
 * An event that came with a recording, in seconds from the recording's first row.
 *
 * @param end the same as {@code time} unless the event lasts
 * @param label the table's column {@code kind}, which tells one perturbation from another; or empty
 */
public record GivenEvent(Kind kind, double time, double end, Optional<Side> side, String label, Location location) {

    public GivenEvent(Kind kind, double time, double end, Optional<Side> side, Location location) {
        this(kind, time, end, side, "", location);
    }

    public enum Kind {
        HEEL_STRIKE,
        TOE_OFF,
        PERTURBATION,
        TURN
    }
}
