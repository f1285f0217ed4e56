package org.gaitbook.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/**
 * Every column of numbers in a plain table, for a look at a file that no protocol describes yet.
 *
 * @param time the column that its header and its values show to be the time, if there is one
 */
record PlainRecording(StoredRecording stored, Optional<TimeColumn> time) {

    private static final int ROWS_EXAMINED = 200;
    private static final String TIME_NAME = "(?i)(t|time|time_?stamps?|seconds)([ _]*[(\\[]?(s|sec|ms)[)\\]]?)?";

    /** A time column with no unit is taken for seconds only if its steps are this short; longer ones may be counts. */
    private static final double LONGEST_STEP = 0.25;

    static PlainRecording read(DataFolder.Content content) {
        TextTable table = new TextTable(content, List.of());
        int width = (int) IntStream.iterate(1, number -> table.find("" + number).isPresent(), number -> number + 1)
                .count();
        List<TextTable.Row> first = table.rows().stream().limit(ROWS_EXAMINED).toList();
        OptionalInt dated = IntStream.range(0, width)
                .filter(column -> !holdsNumbers(first, column) && table.holdsDateTimes(column))
                .findFirst();
        int[] numeric = IntStream.range(0, width)
                .filter(column -> holdsNumbers(first, column) || column == dated.orElse(-1))
                .toArray();
        if (first.isEmpty() || numeric.length == 0) {
            throw Refusal.data(
                    Location.of(content.file()), "the file has no column of numbers. Export the recording as CSV");
        }
        OptionalInt named = IntStream.concat(
                        Arrays.stream(numeric)
                                .filter(column -> name(table, column).matches(TIME_NAME)),
                        dated.stream())
                .findFirst();
        TextTable.Columns columns = table.numbers(numeric, named.isPresent());
        double[] empty = new double[columns.lines().length];
        Arrays.fill(empty, Double.NaN);
        IntFunction<double[]> values = column -> {
            int at = Arrays.binarySearch(numeric, column);
            return at < 0 ? empty : columns.values()[at];
        };
        Optional<TimeColumn> time =
                named.stream().boxed().findFirst().flatMap(column -> time(table, column, values.apply(column)));
        Optional<double[]> seconds = time.map(column -> Arrays.stream(values.apply(named.orElseThrow()))
                .map(stamp -> stamp * column.unit().seconds())
                .toArray());
        List<StoredChannel> channels = IntStream.range(0, width)
                .mapToObj(column -> new StoredChannel(
                        name(table, column),
                        table.unit(column).or(() -> SensorExport.bracketedUnit(name(table, column))),
                        OptionalDouble.empty(),
                        values.apply(column),
                        seconds))
                .toList();
        return new PlainRecording(
                new StoredRecording(
                        "Plain table",
                        channels,
                        List.of(),
                        List.of(),
                        Optional.of(new StoredRecording.Rows(columns.lines(), Optional.empty()))),
                time);
    }

    private static String name(TextTable table, int column) {
        return column < table.header().size() && !table.header().get(column).isEmpty()
                ? table.header().get(column)
                : "" + (column + 1);
    }

    private static boolean holdsNumbers(List<TextTable.Row> rows, int column) {
        int text = 0;
        int numbers = 0;
        for (TextTable.Row row : rows) {
            try {
                // A number with a doubtful decimal mark counts too, so that reading it names the doubt.
                numbers += Numbers.isNumber(row.text(column)) || !Double.isNaN(row.number(column)) ? 1 : 0;
            } catch (Refusal e) {
                text++;
            }
        }
        return numbers >= text;
    }

    private static Optional<TimeColumn> time(TextTable table, int column, double[] stamps) {
        String name = name(table, column);
        boolean milliseconds = table.unit(column).orElse(name).matches("(?i).*ms(ec)?[)\\]]?");
        double tick = milliseconds && !table.holdsDateTimes(column) ? 1e-3 : 1;
        double step = (stamps[stamps.length - 1] - stamps[0]) / (stamps.length - 1) * tick;
        return step > 0 && step <= LONGEST_STEP
                ? Optional.of(new TimeColumn(name, new TimeColumn.Tick(tick)))
                : Optional.empty();
    }
}
