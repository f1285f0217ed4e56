package org.gaitbook.simulation;

import java.util.OptionalDouble;
import org.gaitbook.recording.Units;

/** What a simulated channel measures. */
public enum Role {
    VERTICAL(Units.ACCELERATION, "g"),
    SIDEWAYS(Units.ACCELERATION, "g"),
    FORWARD(Units.ACCELERATION, "g"),
    YAW(Units.ANGULAR_VELOCITY, "deg/s"),
    PITCH(Units.ANGULAR_VELOCITY, "deg/s"),
    ROLL(Units.ANGULAR_VELOCITY, "deg/s"),
    VERTICAL_POSITION(Units.LENGTH, "m"),
    SIDEWAYS_POSITION(Units.LENGTH, "m"),
    FORWARD_POSITION(Units.LENGTH, "m"),
    LEFT_SHOULDER_FORWARD(Units.LENGTH, "m"),
    LEFT_SHOULDER_HEIGHT(Units.LENGTH, "m"),
    LEFT_HIP_FORWARD(Units.LENGTH, "m"),
    LEFT_HIP_HEIGHT(Units.LENGTH, "m"),
    LEFT_KNEE_FORWARD(Units.LENGTH, "m"),
    LEFT_KNEE_HEIGHT(Units.LENGTH, "m"),
    LEFT_ANKLE_FORWARD(Units.LENGTH, "m"),
    LEFT_ANKLE_HEIGHT(Units.LENGTH, "m"),
    RIGHT_SHOULDER_FORWARD(Units.LENGTH, "m"),
    RIGHT_SHOULDER_HEIGHT(Units.LENGTH, "m"),
    RIGHT_HIP_FORWARD(Units.LENGTH, "m"),
    RIGHT_HIP_HEIGHT(Units.LENGTH, "m"),
    RIGHT_KNEE_FORWARD(Units.LENGTH, "m"),
    RIGHT_KNEE_HEIGHT(Units.LENGTH, "m"),
    RIGHT_ANKLE_FORWARD(Units.LENGTH, "m"),
    RIGHT_ANKLE_HEIGHT(Units.LENGTH, "m"),
    LEFT_LOAD(Units.FORCE, "N"),
    RIGHT_LOAD(Units.FORCE, "N"),
    LEFT_HEEL_HEIGHT(Units.LENGTH, "m"),
    RIGHT_HEEL_HEIGHT(Units.LENGTH, "m");

    private final Units kind;
    private final String unit;

    Role(Units kind, String unit) {
        this.kind = kind;
        this.unit = unit;
    }

    /** What a generator's values are multiplied by to be in a channel's unit; nothing if that is of another kind. */
    OptionalDouble factorTo(String channelUnit) {
        return kind.factor(channelUnit).stream()
                .map(factor -> kind.factor(unit).orElseThrow() / factor)
                .findAny();
    }
}
