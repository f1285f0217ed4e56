package org.gaitbook.recording;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;

/** The units that a step must understand to compare a signal with a physical threshold. */
public enum Units {
    /** To m/s². */
    ACCELERATION("g or m/s^2"),
    /** To degrees per second. */
    ANGULAR_VELOCITY("deg/s or rad/s"),
    /** To metres. */
    LENGTH("m, cm or mm"),
    /** To newtons. */
    FORCE("N or kN"),
    /** To degrees. */
    ANGLE("deg or rad");

    private static final double GRAVITY = 9.80665;

    private final String examples;

    Units(String examples) {
        this.examples = examples;
    }

    public String examples() {
        return examples;
    }

    /** What a value in this unit is multiplied by, or nothing if the unit is not of this kind. */
    public OptionalDouble factor(String unit) {
        String plain = unit.toLowerCase(Locale.ROOT)
                .replaceAll("[ ^()*·⋅.]", "")
                .replace("²", "2")
                .replace("⁻", "-")
                .replaceAll("sec(ond)?s?", "s")
                .replaceAll("degrees?", "deg")
                .replaceAll("radians?", "rad");
        double factor = switch (this) {
            case ACCELERATION ->
                switch (plain) {
                    case "g" -> GRAVITY;
                    case "mg" -> GRAVITY / 1000;
                    case "m/s2", "m/s/s", "ms-2", "m/ss" -> 1;
                    case "cm/s2" -> 0.01;
                    case "mm/s2", "mm/s/s" -> 0.001;
                    default -> 0;
                };
            case LENGTH ->
                switch (plain) {
                    case "m" -> 1;
                    case "cm" -> 0.01;
                    case "mm" -> 0.001;
                    default -> 0;
                };
            case FORCE ->
                switch (plain) {
                    case "n" -> 1;
                    case "kn" -> 1000;
                    default -> 0;
                };
            case ANGLE ->
                switch (plain) {
                    case "deg", "°" -> 1;
                    case "rad" -> Math.toDegrees(1);
                    default -> 0;
                };
            case ANGULAR_VELOCITY ->
                switch (plain) {
                    case "deg/s", "°/s", "dps" -> 1;
                    case "rad/s" -> Math.toDegrees(1);
                    default -> 0;
                };
        };
        return factor == 0 ? OptionalDouble.empty() : OptionalDouble.of(factor);
    }

    /** A channel's values in this kind's own unit. */
    public double[] convert(Channel channel) {
        double factor = factor(channel.unit()).orElseThrow();
        return Arrays.stream(channel.values()).map(value -> value * factor).toArray();
    }
}
