package org.gaitbook.gait;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaitbook.Examples;
import org.gaitbook.recording.Channel;
import org.junit.jupiter.api.Test;

class SameFootTest {
    /** The example's even strikes are of one foot by construction. */
    @Test
    void laterBoutsBeginOnTheFootOfTheFirst() {
        SameFoot foot = new SameFoot(Examples.walk().signals().channels().values().stream()
                .map(Channel::values)
                .toList());
        int[] firsts = IntStream.of(0, 11, 20, 31, 41, 50)
                .map(from -> foot.firstStrike(new Bout(Arrays.copyOfRange(Examples.strikes(), from, from + 6))))
                .toArray();
        assertThat(firsts).containsExactly(0, 1, 0, 1, 1, 0);
        assertThat(foot.firstStrike(new Bout(new int[] {20}))).isZero();
    }
}
