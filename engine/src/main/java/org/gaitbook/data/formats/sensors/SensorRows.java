package org.gaitbook.data.formats.sensors;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitbook.data.text.CommentRows;
import org.gaitbook.data.text.Delimiter;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/** Collects the rows of a sensor's export as columns of numbers. Dates with times become seconds from the first. */
final class SensorRows {

    private static final int MOST_COLUMNS = 10_000;
    private static final Pattern STAMP = Pattern.compile("([0-9-]{10})[ T]([0-9:]{8})(?:[.:]([0-9]{1,9}))?");

    private final Path file;
    private final boolean ragged;
    private final List<DoubleStream.Builder> columns = new ArrayList<>();
    private final IntStream.Builder lines = IntStream.builder();
    private final Map<Integer, Fault> firstText = new HashMap<>();
    private Optional<LocalDateTime> firstStamp = Optional.empty();
    private int cellsPerRow;
    private boolean points;
    private boolean commas;

    /**
     * @param width that of the header, or 0 if there is none
     * @param ragged whether rows may end early, as they do where the last channels are slower
     */
    SensorRows(Path file, int width, boolean ragged) {
        this.file = file;
        this.ragged = ragged;
        widen(width);
    }

    private void widen(int width) {
        if (width > MOST_COLUMNS) {
            throw Refusal.data(
                    Location.of(file), "the table has more than " + MOST_COLUMNS + " columns. Export fewer channels");
        }
        IntStream.range(0, width).forEach(i -> columns.add(DoubleStream.builder()));
    }

    void add(Delimiter.Line line, int number, boolean decimalCommas) {
        if (columns.isEmpty()) {
            widen(line.width());
        }
        Location where = Location.at(file, number);
        List<String> cells = line.cells();
        cellsPerRow = cellsPerRow == 0 ? Math.min(cells.size(), columns.size()) : cellsPerRow;
        if (line.spansLines()) {
            throw Refusal.data(where, "a quote opens in this row and takes in the rows below. Close or remove it");
        }
        if (line.width() > columns.size() || (!ragged && cells.size() < cellsPerRow)) {
            throw Refusal.data(
                    where,
                    "the row has " + Words.count(line.width(), "cell") + " but the table has "
                            + Words.count(columns.size(), "column") + ". Mend or remove it");
        }
        lines.add(number);
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).add(i < cells.size() ? value(cells.get(i), i, where, decimalCommas) : Double.NaN);
        }
        if (points && commas) {
            throw Refusal.data(where, "the numbers have both points and commas. Export the recording again");
        }
    }

    private double value(String cell, int column, Location where, boolean decimalCommas) {
        double value = column == 0 && cell.indexOf(':') > 0 ? seconds(cell.strip()) : number(cell, decimalCommas);
        if (Double.isNaN(value) && !Numbers.isMissing(cell)) {
            firstText.computeIfAbsent(
                    column,
                    key -> new Fault(
                            where,
                            "'" + Delimiter.Line.excerpt(cell) + "' in column " + (column + 1)
                                    + " is not a number. Mend it, or leave the cell empty if the value is missing"));
        }
        return value;
    }

    private double number(String cell, boolean decimalCommas) {
        boolean comma = decimalCommas && cell.indexOf(',') >= 0;
        double value = Numbers.parse((comma ? cell.replace(',', '.') : cell).replace('−', '-'));
        if (!Double.isNaN(value)) {
            commas |= comma;
            points |= cell.indexOf('.') >= 0;
        }
        return value;
    }

    private double seconds(String cell) {
        Matcher parts = STAMP.matcher(cell);
        if (!parts.matches()) {
            return Double.NaN;
        }
        try {
            LocalDateTime stamp = LocalDateTime.parse(
                    parts.group(1) + "T" + parts.group(2) + "." + Objects.requireNonNullElse(parts.group(3), "0"));
            firstStamp = Optional.of(firstStamp.orElse(stamp));
            Duration since = Duration.between(firstStamp.orElseThrow(), stamp);
            return since.toSeconds() + since.toNanosPart() / 1e9;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    int[] lines() {
        return lines.build().toArray();
    }

    /** A column that is all text is left empty; text among numbers is a fault. */
    double[][] values() {
        double[][] values =
                columns.stream().map(column -> column.build().toArray()).toArray(double[][]::new);
        for (int i = 0; i < values.length; i++) {
            Fault fault = firstText.get(i);
            if (fault != null && (i == 0 || !Arrays.stream(values[i]).allMatch(Double::isNaN))) {
                throw new Refusal(Refusal.Cause.DATA, List.of(fault));
            }
        }
        return values;
    }

    /** Every row of a sensor begins with a number or a date, so one with a comment sign can be nothing else. */
    static boolean isPassedOver(Delimiter.Line line) {
        return line.blank()
                || (CommentRows.isMarked(line)
                        && !line.spansLines()
                        && !(line.text(0).matches("#{4,}") && line.width() > 1));
    }

    /** The columns of a slower channel end early, and are filled up with blanks or zeros. */
    static double[] withoutPadding(double[] stamps) {
        int length = stamps.length;
        while (length > 0 && (Double.isNaN(stamps[length - 1]) || (length > 1 && stamps[length - 1] == 0))) {
            length--;
        }
        return Arrays.copyOf(stamps, length);
    }
}
