package org.gaitbook.data.formats.sensors;

import java.util.List;

/** The raw CSV export of Axivity: a time and three or six axes, with no header. */
public final class Axivity extends SensorExport {

    public Axivity() {
        super(
                "Axivity",
                "^(?:" + DATE + "[0-9:.]{8,18}|1[0-9]{9}\\.[0-9]{3,6})(?:(?:,-?[0-9]+\\.[0-9]+){3}){1,2}\\R",
                "[0-9]",
                0);
    }

    @Override
    List<String> names(List<List<String>> header, int width) {
        return List.of("time", "x", "y", "z", "gyroscope x", "gyroscope y", "gyroscope z");
    }
}
