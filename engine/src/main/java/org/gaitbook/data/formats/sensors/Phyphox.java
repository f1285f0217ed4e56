package org.gaitbook.data.formats.sensors;

/** The CSV export of the phone app phyphox, whose header gives the units. */
public final class Phyphox extends SensorExport {

    public Phyphox() {
        super(
                "phyphox",
                "^.{0,4}Time \\(s\\)\"?[,;\t]\"?(?:Linear Acceleration|Acceleration|Gyroscope) x \\(",
                "Time \\(s\\)",
                1);
    }
}
