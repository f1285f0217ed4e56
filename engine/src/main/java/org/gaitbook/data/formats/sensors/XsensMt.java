package org.gaitbook.data.formats.sensors;

import java.util.OptionalDouble;

/** The text export of Xsens MT Manager, whose clock ticks at 10 kHz. */
public final class XsensMt extends SensorExport {

    public XsensMt() {
        super(
                "Xsens MT Manager",
                "(?m)^//.*\\R(?:PacketCounter|Counter|SampleTimeFine)\\W",
                "PacketCounter|Counter|SampleTimeFine",
                1);
    }

    @Override
    OptionalDouble tick(int column, String name) {
        return name.equals("SampleTimeFine") ? OptionalDouble.of(1e-4) : OptionalDouble.empty();
    }

    @Override
    String unit(int column, String name, String preamble) {
        return InertialUnits.of(name, "rad/s");
    }
}
