package org.gaitbook.data.formats.sensors;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** The CSV export of GENEActiv. It has no header, and its preamble lists the units in the order of the columns. */
public final class GeneActiv extends SensorExport {

    private static final Pattern SENSOR_UNIT = Pattern.compile("(?m)^Units(?:[,;\t]([^,;\t\r\n]*))?");

    public GeneActiv() {
        super("GENEActiv", "^.{0,4}Device Type\\WGENEActiv", DATE, 0);
    }

    @Override
    List<String> names(List<List<String>> header, int width) {
        return List.of("time", "x", "y", "z", "lux", "button", "temperature");
    }

    @Override
    String unit(int column, String name, String preamble) {
        List<String> listed = SENSOR_UNIT
                .matcher(preamble)
                .results()
                .map(found -> Objects.requireNonNullElse(found.group(1), "").strip())
                .toList();
        return column == 0 ? "s" : cell(listed, column - 1);
    }
}
