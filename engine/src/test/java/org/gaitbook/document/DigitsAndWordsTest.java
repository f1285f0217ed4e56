package org.gaitbook.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DigitsAndWordsTest {
    @Test
    void numbersRoundHalfUpAndHaveNoNegativeZero() {
        assertThat(List.of(
                        Digits.fixed(2.675, 2),
                        Digits.fixed(-0.001, 2),
                        Digits.significant(-0.012345, 3),
                        Digits.plain(1e7)))
                .containsExactly("2.68", "0.00", "−0.0123", "10000000");
    }

    @Test
    void aSignificantValueNeverRoundsOntoAlpha() {
        assertThat(Stream.of(0.0004, 0.0213, 0.04996, 0.0499999, 1.0).map(Digits::pEquals))
                .containsExactly("p < .001", "p = .021", "p = .04996", "p = .0499999", "p > .999");
    }

    @Test
    void symbolsKeepTheirCase() {
        assertThat(Stream.of("stride time", "stLE", "λ").map(Words::capital))
                .containsExactly("Stride time", "stLE", "λ");
        assertThat(Stream.of("Stride time", "RMS", "Lyapunov exponent").map(Words::lowercase))
                .containsExactly("stride time", "RMS", "Lyapunov exponent");
    }

    @Test
    void aLongListEndsWithHowManyAreLeftOut() {
        assertThat(Words.some(List.of("a", "b", "c"))).isEqualTo("a, b and c");
        assertThat(Words.some(List.of("a", "b", "c", "d"))).isEqualTo("a, b, c and 1 more");
        assertThat(Words.atMost(2, List.of("a", "b"))).isEqualTo("a, b");
    }
}
