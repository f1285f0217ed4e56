package org.gaitbook.outcomes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Tense;
import org.gaitbook.recording.Trial;
import org.junit.jupiter.api.Test;

class RepeatCountsTest {

    private static TrialValues repeat(String participant, int number, OptionalDouble value) {
        return new TrialValues(new Trial(participant, Cell.ALL, number), List.of(new Measurement("y", 0, value, "")));
    }

    @Test
    void countsTheRepeatsThatWerePassedOver() {
        RepeatCounts counts = RepeatCounts.of(List.of(
                        repeat("a", 1, OptionalDouble.of(1)),
                        repeat("a", 2, OptionalDouble.empty()),
                        repeat("a", 4, OptionalDouble.of(2)),
                        repeat("b", 1, OptionalDouble.of(3))))
                .orElseThrow();
        assertThat(counts).isEqualTo(new RepeatCounts(4, 1, 3, 4, 1));
        assertThat(counts.methods(Tense.PAST)).contains("1 to 3 repeats", "1 was missing or undefined");
    }

    @Test
    void saysNothingOfAStudyWithoutRepeats() {
        assertThat(RepeatCounts.of(List.of(repeat("a", 0, OptionalDouble.of(1)))))
                .isEmpty();
    }
}
