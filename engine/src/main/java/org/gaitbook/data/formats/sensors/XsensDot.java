package org.gaitbook.data.formats.sensors;

import java.util.OptionalDouble;

/** The CSV export of Xsens DOT, whose clock counts microseconds. */
public final class XsensDot extends SensorExport {

    public XsensDot() {
        super("Xsens DOT", "(?s)^.{0,40}DeviceTag:.*\\R\"?PacketCounter", "PacketCounter", 1);
    }

    @Override
    OptionalDouble tick(int column, String name) {
        return name.equals("SampleTimeFine") ? OptionalDouble.of(1e-6) : OptionalDouble.empty();
    }

    @Override
    String unit(int column, String name, String preamble) {
        return InertialUnits.of(name, "deg/s");
    }
}
