package org.gaitbook.outcomes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gaitbook.TestStudy;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.recording.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected values are worked out by hand. */
class LongTableTest {

    private static final OptionalDouble NONE = OptionalDouble.empty();

    @TempDir
    Path folder;

    private Design design() {
        return new TestStudy(folder)
                .file("y.csv", "participant,day,y\na,1,1\n")
                .protocol("design: {conditions: {day: [1, 2, 3]}}\ndata: {outcomes: {file: y.csv}}")
                .open()
                .protocol()
                .design();
    }

    private static OutcomeTable.Value value(String participant, String day, int episode, double value) {
        return new OutcomeTable.Value(new Trial(participant, Cell.ALL.with("day", day)), episode, "y", value);
    }

    @Test
    void episodesAreAveragedFirstAndAbsentValuesKeepTheirPlaces() {
        LongTable table = new LongTable(
                design(),
                List.of("007", "7", "NA"),
                List.of(
                        value("NA", "3", 1, 8),
                        value("007", "3", 1, 10),
                        value("007", "1", 1, 1),
                        value("007", "1", 2, 3)));
        assertThat(table.means(Map.of(), List.of()))
                .containsExactly(new Observation("007", Cell.ALL, 6), new Observation("NA", Cell.ALL, 8));
        assertThat(table.means(Map.of("day", List.of("2")), List.of())).isEmpty();
        assertThat(table.wide())
                .containsExactly(
                        List.of(OptionalDouble.of(2), NONE, NONE),
                        List.of(NONE, NONE, NONE),
                        List.of(OptionalDouble.of(10), NONE, OptionalDouble.of(8)));
    }

    @Test
    void anOutcomeMayHaveNoValues() {
        LongTable table = new LongTable(design(), List.of("a"), List.of());
        assertThat(table.means(Map.of(), List.of("day"))).isEmpty();
        assertThat(table.wide()).containsExactly(List.of(NONE), List.of(NONE), List.of(NONE));
    }

    /** Tablesaw passes a group's key through text, where 1000 must not gain a separator or sort before 2. */
    @Test
    void aLargeStudyKeepsItsOrder() {
        List<String> people = IntStream.range(0, 1200).mapToObj(i -> "p" + i).toList();
        LongTable table = new LongTable(
                design(),
                people,
                IntStream.range(0, 1200)
                        .mapToObj(i -> value("p" + i, "2", 0, i))
                        .toList());
        assertThat(table.means(Map.of(), List.of()))
                .extracting(Observation::participant)
                .isEqualTo(people);
        assertThat(table.wide().get(1))
                .isEqualTo(IntStream.range(0, 1200).mapToObj(OptionalDouble::of).toList());
    }
}
