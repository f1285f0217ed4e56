package org.gaitbook.data.formats.sensors;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The CSV export of APDM sensors, whose first column counts microseconds. */
public final class Apdm extends SensorExport {

    public Apdm() {
        super("APDM", "^.{0,4}Format=7\\W.*\\RTime\\W", "Format=7", 3);
    }

    @Override
    OptionalDouble tick(int column, String name) {
        return column == 0 ? OptionalDouble.of(1e-6) : OptionalDouble.empty();
    }

    @Override
    String unit(int column, String name, String preamble) {
        return InertialUnits.of(name, "rad/s");
    }

    /** The header has three rows: each sensor's number followed by its label, the quantity, and the axis. */
    @Override
    List<String> names(List<List<String>> header, int width) {
        List<String> names = new ArrayList<>(List.of("Time"));
        String sensor = "";
        String quantity = "";
        for (int i = 1; i < width; i++) {
            if (cell(header.get(1), i).equals("Accelerometer")) {
                String label = cell(header.get(0), i + 3);
                sensor = label.isEmpty() ? cell(header.get(0), i) : label;
            }
            quantity = cell(header.get(1), i).isEmpty() ? quantity : cell(header.get(1), i);
            names.add((sensor + " " + quantity + " " + cell(header.get(2), i)).strip());
        }
        return names;
    }
}
