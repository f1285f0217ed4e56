package org.gaitbook.gait;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AccelerationTurnsTest {

    private final SyntheticWalk walk = new SyntheticWalk(100, 120, 1.1, 2, 0.5);

    @Test
    void findsNoTurnInSteadyWalkingOrWithoutWalking() {
        assertThat(turns(walk.detect())).isEmpty();
        assertThat(turns(List.of())).isEmpty();
    }

    @Test
    void findsStridesThatAreSofterAndLeanSideways() {
        for (int i = walk.sample(30); i < walk.sample(32.5); i++) {
            walk.sideways[i] += 1;
            walk.forward[i] *= 0.6;
        }
        List<Turn> turns = turns(walk.detect());
        assertThat(turns).hasSize(1);
        assertThat(turns.get(0).start()).isBetween(walk.sample(28.5), walk.sample(30));
        assertThat(turns.get(0).end()).isBetween(walk.sample(32.5), walk.sample(34));
    }

    @Test
    void takesAShortBreakForATurnButNotALongRest() {
        walk.still(20, 22);
        walk.still(40, 52);
        List<Turn> turns = turns(walk.detect());
        assertThat(turns).hasSize(1);
        assertThat(turns.get(0).start()).isLessThan(walk.sample(20));
        assertThat(turns.get(0).end()).isBetween(walk.sample(22), walk.sample(24));
    }

    private List<Turn> turns(List<Bout> bouts) {
        return AccelerationTurns.detect(walk.vertical, walk.sideways, walk.forward, walk.rateHz, bouts);
    }
}
