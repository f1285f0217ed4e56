package org.gaitbook.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.stats.anova.RepeatedMeasuresAnova;

/** A row of a table written by fixtures.R, which names the versions of R and its packages. */
public record Fixture(Map<String, String> cells) {

    public static List<Fixture> read(String name) {
        try (InputStream in = Fixture.class.getResourceAsStream(name + ".csv")) {
            List<String[]> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(",", -1))
                    .toList();
            String[] header = lines.get(0);
            assertThat(lines).hasSizeGreaterThan(1);
            return lines.stream()
                    .skip(1)
                    .map(line -> new Fixture(IntStream.range(0, header.length)
                            .boxed()
                            .collect(Collectors.toMap(i -> header[i], i -> line[i]))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Simulated: groups a (2) by b (3) of unequal sizes, conditions c (2) by d (4). */
    public static List<RepeatedMeasuresAnova.Participant> factorial() {
        return read("factorial").stream()
                .map(row -> new RepeatedMeasuresAnova.Participant(
                        new int[] {(int) row.number("a"), (int) row.number("b")}, row.values()))
                .toList();
    }

    public static List<RepeatedMeasuresAnova.Participant> oneGroup(double[]... rows) {
        return Arrays.stream(rows)
                .map(row -> new RepeatedMeasuresAnova.Participant(new int[0], row))
                .toList();
    }

    public static RepeatedMeasuresAnova.Participant inGroup(int group, double... values) {
        return new RepeatedMeasuresAnova.Participant(new int[] {group}, values);
    }

    public String text(String column) {
        return cells.get(column);
    }

    public double number(String column) {
        return Double.parseDouble(text(column).replace("Inf", "Infinity"));
    }

    public double[] values() {
        return Arrays.stream(text("values").split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The numbers of a term's factors, which are named a, b, c and d. */
    public List<Integer> factors(String column) {
        return text(column)
                .replace(":", "")
                .chars()
                .mapToObj(letter -> letter - 'a')
                .toList();
    }

    public void check(String column, double actual) {
        double expected = number(column);
        check(column, actual, Double.isFinite(expected) ? 1e-7 * Math.abs(expected) : 0);
    }

    public void check(String column, double actual, double tolerance) {
        assertThat(actual).as("%s of %s", column, cells).isCloseTo(number(column), within(tolerance));
    }
}
