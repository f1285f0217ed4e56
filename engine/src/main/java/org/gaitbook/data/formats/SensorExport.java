package org.gaitbook.data.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.gaitbook.data.text.HeaderRates;
import org.gaitbook.data.text.Numbers;

/** What tells one sensor's text export from another, and what it states. {@link SensorTable} reads them all. */
public enum SensorExport {
    XSENS_MT(
            "Xsens MT Manager",
            "(?m)^//.*\\R(?:PacketCounter|Counter|SampleTimeFine)\\W",
            "PacketCounter|Counter|SampleTimeFine",
            1),
    XSENS_DOT("Xsens DOT", "(?s)^.{0,40}DeviceTag:.*\\R\"?PacketCounter", "PacketCounter", 1),
    DELSYS("Delsys Trigno", "^.{0,4}Label: .{1,200}Sampling frequency: ", "X ?\\[s]", 1),
    APDM("APDM", "^.{0,4}Format=7\\W.*\\RTime\\W", "Format=7", 3),
    GENEACTIV("GENEActiv", "^.{0,4}Device Type\\WGENEActiv", SensorExport.DATE, 0),
    PHYPHOX(
            "phyphox",
            "^.{0,4}Time \\(s\\)\"?[,;\t]\"?(?:Linear Acceleration|Acceleration|Gyroscope) x \\(",
            "Time \\(s\\)",
            1),
    AXIVITY(
            "Axivity",
            "^(?:" + SensorExport.DATE + "[0-9:.]{8,18}|1[0-9]{9}\\.[0-9]{3,6})(?:(?:,-?[0-9]+\\.[0-9]+){3}){1,2}\\R",
            "[0-9]",
            0);

    private static final String DATE = "[0-9]{4}-[0-9]{2}-[0-9]{2} ";

    private static final Pattern RATE = Pattern.compile(
            "(?:Update Rate:|Sample rate:|OutputRate:|Measurement Frequency)[ ,;\t]*([0-9]+(?:[.,][0-9]+)?) ?Hz");
    private static final Pattern LABEL =
            Pattern.compile("Label: (.{1,200}?) Sampling frequency: (\\S+) .{0,200}? Unit: (.{0,40}?) ?Domain Unit");
    private static final Pattern SENSOR_UNIT = Pattern.compile("(?m)^Units(?:[,;\t]([^,;\t\r\n]*))?");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]{1,20})[)\\]]$");

    private final String title;
    private final Pattern signature;
    private final Pattern tableStart;
    private final int headerRows;

    /** What the file says of one column. */
    record Column(String name, Optional<String> unit, OptionalDouble rateHz) {}

    /**
     * @param signature found at the beginning of such a file
     * @param tableStart how the table's first line begins
     */
    SensorExport(String title, String signature, String tableStart, int headerRows) {
        this.title = title;
        this.signature = Pattern.compile(signature);
        this.tableStart = Pattern.compile("(?m)^\"?(?:" + tableStart + ").*");
        this.headerRows = headerRows;
    }

    static Optional<SensorExport> of(String beginning) {
        return Arrays.stream(values())
                .filter(one -> one.signature.matcher(beginning).find())
                .findFirst();
    }

    /** The unit at the end of a header, as in "Time (s)". */
    public static Optional<String> bracketedUnit(String header) {
        return BRACKETED
                .matcher(header)
                .results()
                .map(found -> found.group(1).strip())
                .findFirst();
    }

    String title() {
        return title;
    }

    Matcher tableStart(String text) {
        return tableStart.matcher(text);
    }

    int headerRows() {
        return headerRows;
    }

    /** How many seconds one unit of this column lasts, if it tells the time of the columns from it onward. */
    OptionalDouble tick(int column, String name) {
        double seconds = switch (this) {
            case XSENS_MT -> name.equals("SampleTimeFine") ? 1e-4 : 0;
            case XSENS_DOT -> name.equals("SampleTimeFine") ? 1e-6 : 0;
            case DELSYS -> name.matches("X ?\\[s].*") ? 1 : 0;
            case APDM -> column == 0 ? 1e-6 : 0;
            case GENEACTIV, PHYPHOX, AXIVITY -> column == 0 ? 1 : 0;
        };
        return seconds == 0 ? OptionalDouble.empty() : OptionalDouble.of(seconds);
    }

    List<Column> columns(String preamble, List<List<String>> header, int width) {
        List<String> names = switch (this) {
            case APDM -> stacked(header, width);
            case GENEACTIV -> List.of("time", "x", "y", "z", "lux", "button", "temperature");
            case AXIVITY -> List.of("time", "x", "y", "z", "gyroscope x", "gyroscope y", "gyroscope z");
            case XSENS_MT, XSENS_DOT, DELSYS, PHYPHOX -> header.get(0);
        };
        OptionalDouble rateHz = RATE.matcher(preamble)
                .results()
                .mapToDouble(found -> rate(found.group(1)))
                .filter(hertz -> hertz > 0)
                .findFirst();
        if (rateHz.isEmpty() && this != DELSYS) {
            rateHz = HeaderRates.in(preamble).certain();
        }
        List<String> listed = SENSOR_UNIT
                .matcher(preamble)
                .results()
                .map(found -> Objects.requireNonNullElse(found.group(1), "").strip())
                .toList();
        Map<String, Column> labelled = labels(preamble);
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            String name = cell(names, i).isEmpty() ? "column " + (i + 1) : cell(names, i);
            String unit = this == GENEACTIV ? (i == 0 ? "s" : cell(listed, i - 1)) : unit(name);
            columns.add(labelled.getOrDefault(name, new Column(name, stated(unit), rateHz)));
        }
        return columns;
    }

    /** Units that the header gives, or that the format fixes. */
    private String unit(String name) {
        return switch (this) {
            case XSENS_MT, XSENS_DOT, APDM -> {
                if (name.matches("(Free)?Acc_.|.*Accelerometer .")) {
                    yield "m/s^2";
                }
                if (name.matches("Gyr_.|.*Gyroscope .")) {
                    yield this == XSENS_DOT ? "deg/s" : "rad/s";
                }
                yield name.matches("Roll|Pitch|Yaw|Euler_.") ? "deg" : "";
            }
            case DELSYS, PHYPHOX, GENEACTIV, AXIVITY -> bracketedUnit(name).orElse("");
        };
    }

    private static Map<String, Column> labels(String preamble) {
        Map<String, Column> labelled = new HashMap<>();
        LABEL.matcher(preamble)
                .results()
                .forEach(found -> labelled.put(
                        found.group(1),
                        new Column(
                                found.group(1),
                                stated(found.group(3)),
                                DoubleStream.of(rate(found.group(2)))
                                        .filter(hertz -> hertz > 0)
                                        .findFirst())));
        return labelled;
    }

    /** APDM's three rows: each sensor's number followed by its label, the quantity, and the axis. */
    private static List<String> stacked(List<List<String>> header, int width) {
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

    private static double rate(String text) {
        return Numbers.parse(text.replace(',', '.'));
    }

    private static Optional<String> stated(String unit) {
        return Optional.of(unit.strip()).filter(text -> !text.isEmpty());
    }

    private static String cell(List<String> cells, int index) {
        return index < cells.size() ? cells.get(index).strip() : "";
    }
}
