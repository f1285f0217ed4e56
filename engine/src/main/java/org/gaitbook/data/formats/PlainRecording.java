package org.gaitbook.data.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaitbook.data.text.ActiGraphHeader;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.data.text.UnitRow;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/**
 * Every column of numbers in a plain table, for a look at a file that no protocol describes yet.
 *
 * @param time the column that its header and its values show to be the time, if there is one
 */
public record PlainRecording(StoredRecording stored, Optional<TimeColumn> time) {

    private static final int ROWS_EXAMINED = 200;
    private static final String TIME_NAME = "(?i)(t|time|time_?stamps?|seconds)([ _]*[(\\[]?(s|sec|ms)[)\\]]?)?";

    public static final String SHIMMER_TIME = "(?i).*Time_?stamp(Sync)?(_\\p{L}*Unix)?_(UN)?CAL";

    /** A time column with no unit is taken for seconds only if its steps are this short; longer ones may be counts. */
    private static final double LONGEST_STEP = 0.25;

    public static PlainRecording read(DataFolder.Content content) {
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
        int[] named = IntStream.concat(
                        Arrays.stream(numeric)
                                .filter(column -> name(table, column).matches(TIME_NAME)
                                        || name(table, column).matches(SHIMMER_TIME)),
                        dated.stream())
                .toArray();
        TextTable.Columns columns = table.numbers(numeric, named.length > 0);
        double[] empty = new double[columns.lines().length];
        Arrays.fill(empty, Double.NaN);
        IntFunction<double[]> values = column -> {
            int at = Arrays.binarySearch(numeric, column);
            return at < 0 ? empty : columns.values()[at];
        };
        Optional<Integer> clock = Arrays.stream(named)
                .filter(column -> time(table, column, values.apply(column)).isPresent())
                .boxed()
                .findFirst();
        Optional<TimeColumn> time = clock.flatMap(column -> time(table, column, values.apply(column)));
        Optional<double[]> seconds = time.map(column ->
                seconds(values.apply(clock.orElseThrow()), column.unit().seconds()));
        OptionalDouble rateHz = table.statedRates().certain();
        List<StoredChannel> channels = IntStream.range(0, width)
                .mapToObj(column -> new StoredChannel(
                        name(table, column), unit(table, column), rateHz, values.apply(column), seconds))
                .toList();
        return new PlainRecording(
                new StoredRecording(
                        table.isActiGraph() ? "ActiGraph" : "Plain table",
                        channels,
                        List.of(),
                        List.of(),
                        Optional.of(new StoredRecording.Rows(columns.lines(), Optional.empty()))),
                time);
    }

    /** Unix time counts from its first stamp, or its steps would lose digits. */
    private static double[] seconds(double[] stamps, double tick) {
        double origin = stamps[0] > 1e9 ? stamps[0] : 0;
        return Arrays.stream(stamps).map(stamp -> (stamp - origin) * tick).toArray();
    }

    private static Optional<String> unit(TextTable table, int column) {
        String name = name(table, column);
        return table.isActiGraph() && ActiGraphHeader.isAcceleration(name)
                ? Optional.of("g")
                : table.unit(column).or(() -> UnitRow.bracketedUnit(name));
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
        boolean milliseconds = table.unit(column).orElse(name).matches("(?i).*ms(ecs?)?[)\\]]?");
        double tick = milliseconds && !table.holdsDateTimes(column) ? 1e-3 : 1;
        double step = (stamps[stamps.length - 1] - stamps[0]) / (stamps.length - 1) * tick;
        return step > 0 && step <= LONGEST_STEP && Clock.runs(stamps)
                ? Optional.of(new TimeColumn(name, new TimeColumn.Tick(tick)))
                : Optional.empty();
    }
}
