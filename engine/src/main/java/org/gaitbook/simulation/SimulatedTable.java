package org.gaitbook.simulation;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.InputFile;

/** A table whose columns stand where the protocol expects them, under a first line that says it is simulated. */
final class SimulatedTable {

    private static final long MILLION = 1_000_000;

    private final int rows;
    private final Map<String, IntFunction<String>> columns = new LinkedHashMap<>();

    SimulatedTable(int rows) {
        this.rows = rows;
    }

    /** Adds a column under a header, or at a number from 1. */
    SimulatedTable with(String reference, IntFunction<String> cell) {
        columns.putIfAbsent(reference, cell);
        return this;
    }

    /** Adds a column of numbers, rounded to six decimals as a sensor's export would be. */
    SimulatedTable with(String reference, double[] values) {
        return with(reference, row -> millionths(Math.round(values[row] * 1e6)));
    }

    private static String millionths(long count) {
        long size = Math.abs(count);
        StringBuilder text = new StringBuilder(count < 0 ? "-" : "").append(size / MILLION);
        int point = text.length();
        text.append(MILLION + size % MILLION).setCharAt(point, '.');
        return text.toString();
    }

    /** Writes a new file within the folder; it never replaces one. */
    void write(DataFolder folder, String name) {
        Path file = folder.resolve(name);
        if (!file.toAbsolutePath()
                .normalize()
                .startsWith(folder.root().toAbsolutePath().normalize())) {
            throw Refusal.protocol(
                    Location.of(file),
                    "this lies outside the folder for the simulated data. In the protocol,"
                            + " put the way to the data into data.root, and name files from there");
        }
        List<String> order = order();
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            try (CsvWriter csv =
                    CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file, StandardOpenOption.CREATE_NEW)) {
                csv.writeRecord(InputFile.SIMULATED);
                csv.writeRecord(order.stream()
                        .map(column -> TextTable.isColumnNumber(column) ? "column " + column : column)
                        .toList());
                List<IntFunction<String>> cells = order.stream()
                        .map(column -> columns.getOrDefault(column, unused -> "0"))
                        .toList();
                String[] line = new String[cells.size()];
                for (int row = 0; row < rows; row++) {
                    for (int i = 0; i < line.length; i++) {
                        line[i] = cells.get(i).apply(row);
                    }
                    csv.writeRecord(line);
                }
            }
        } catch (FileAlreadyExistsException e) {
            throw Refusal.protocol(
                    Location.of(file),
                    "two simulated tables would have this name. Put {participant} and every"
                            + " condition into the protocol's patterns");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Numbered columns at their numbers, with fillers between them, and then the named ones. */
    private List<String> order() {
        int numbered = columns.keySet().stream()
                .filter(TextTable::isColumnNumber)
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
        return Stream.concat(
                        IntStream.rangeClosed(1, numbered).mapToObj(Integer::toString),
                        columns.keySet().stream().filter(column -> !TextTable.isColumnNumber(column)))
                .toList();
    }
}
