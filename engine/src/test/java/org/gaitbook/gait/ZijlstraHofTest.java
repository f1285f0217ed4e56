package org.gaitbook.gait;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected values follow from how the signals and lists are made. */
class ZijlstraHofTest {

    @Test
    void takesTheHighestUnfilteredSampleOfEachPositivePhase() {
        double[] forward = IntStream.range(0, 600)
                .mapToDouble(i -> 3 + Math.sin(2 * Math.PI * i / 60) + (i % 60 == 20 ? 1 : 0))
                .toArray();
        assertThat(ZijlstraHof.detect(forward, 100))
                .startsWith(IntStream.range(0, 10).map(k -> 20 + 60 * k).toArray());
    }

    @Test
    void findsNothingInAConstant() {
        double[] constant = new double[500];
        Arrays.fill(constant, 0.1);
        assertThat(ZijlstraHof.detect(constant, 100)).isEmpty();
        assertThat(ZijlstraHof.bouts(new int[0], 100)).isEmpty();
    }

    @Test
    void keepsALimpInOneBout() {
        int[] strikes =
                IntStream.range(0, 20).map(k -> 150 * (k / 2) + 50 * (k % 2)).toArray();
        assertThat(ZijlstraHof.bouts(strikes, 100)).containsExactly(new Bout(strikes));
    }

    @Test
    void splitsAtAMissedStrikeAndAtAPause() {
        int[] strikes = {0, 55, 110, 165, 220, 330, 385, 440, 495, 900, 955, 1010};
        assertThat(ZijlstraHof.bouts(strikes, 100))
                .containsExactly(
                        new Bout(new int[] {0, 55, 110, 165, 220}),
                        new Bout(new int[] {330, 385, 440, 495}),
                        new Bout(new int[] {900, 955, 1010}));
    }

    @Test
    void makesNoStrideOfAnExtraStrikeWhereverItFalls() {
        for (int extra = 551; extra < 605; extra++) {
            int[] strikes = IntStream.concat(IntStream.range(0, 20).map(k -> 55 * k), IntStream.of(extra))
                    .sorted()
                    .toArray();
            int[] strides = ZijlstraHof.bouts(strikes, 100).stream()
                    .map(Bout::strikes)
                    .flatMapToInt(bout -> IntStream.range(2, bout.length).map(i -> bout[i] - bout[i - 2]))
                    .toArray();
            assertThat(strides).hasSizeGreaterThan(12).containsOnly(110);
        }
    }
}
