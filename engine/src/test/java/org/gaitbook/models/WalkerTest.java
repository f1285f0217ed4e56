package org.gaitbook.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Reference values are printed by walker.py among this package's resources, with SciPy 1.17.1. */
class WalkerTest {

    private static final TwoLinkWalker BODY = new TwoLinkWalker(1000, 1, 1, 0.009, 9.81);
    private static final ControlledWalker PASSIVE = new ControlledWalker(BODY, 0, 0);

    @Test
    void thePassiveGaitIsSciPys() {
        assertThat(PASSIVE.cycle().start().stance()).isCloseTo(0.2001610721697, within(1e-10));
        assertThat(PASSIVE.cycle().start().stanceRate()).isCloseTo(-0.6261241620911, within(1e-10));
        assertThat(PASSIVE.cycle().duration()).isCloseTo(1.2394080569583, within(1e-9));
        assertThat(PASSIVE.floquetMultiplier()).isCloseTo(0.5791422, within(1e-6));
    }

    /** The multiplier is from an independent integration; the angle is that of Garcia et al. (1998). */
    @Test
    void aMasslessFootGivesTheSimplestWalkerAtAnySize() {
        ControlledWalker simplest = new ControlledWalker(new TwoLinkWalker(70, 0, 0.5, 0.009, 1.62), 0, 0);
        assertThat(simplest.cycle().start().stance()).isCloseTo(0.2003, within(5e-5));
        assertThat(simplest.floquetMultiplier()).isCloseTo(0.5891, within(1e-4));
    }

    @Test
    void theControlledWalkerIsSciPys() {
        ControlledWalker walker = new ControlledWalker(BODY, 0.5, 0.5);
        assertThat(walker.floquetMultiplier()).isCloseTo(0.49407, within(2e-5));
        assertThat(walker.distances(0.003, 8))
                .containsExactly(
                        new double[] {
                            0.022795, 0.0292872, 0.00776673, 0.0103954, 0.00442807, 0.00112521, 0.00139219, 0.00033424
                        },
                        within(1e-7));
    }

    @Test
    void theBasinIsSciPys() {
        Basin.Grid grid = new Basin.Grid(new Basin.Change(-0.04, -0.6), new Basin.Change(0.02, 0.6), 7, 8);
        assertThat(PASSIVE.basin(grid).survived().stream().map(grid.changes()::indexOf))
                .containsExactly(7, 8, 9, 10, 11, 12, 13, 15, 16, 17, 22, 23, 24, 30, 31, 38, 39);
    }

    /** From the positions and velocities of the three masses, with the stance foot at height zero. */
    private static double energy(TwoLinkWalker body, WalkerState s) {
        double l = body.legLength();
        double swing = s.stance() - s.hip();
        double swingRate = s.stanceRate() - s.hipRate();
        double footX = l * (swingRate * Math.cos(swing) - s.stanceRate() * Math.cos(s.stance()));
        double footY = l * (swingRate * Math.sin(swing) - s.stanceRate() * Math.sin(s.stance()));
        double hipHeight = l * Math.cos(s.stance() - body.slope());
        double footHeight = hipHeight - l * Math.cos(swing - body.slope());
        return body.hipMass() * (Math.pow(l * s.stanceRate(), 2) / 2 + body.gravity() * hipHeight)
                + body.footMass() * ((footX * footX + footY * footY) / 2 + body.gravity() * footHeight);
    }

    @Test
    void aHeavyFootedWalkerKeepsItsEnergyInSwingAndLosesAtHeelStrikeWhatTheSlopeGave() {
        TwoLinkWalker body = new TwoLinkWalker(50, 5, 0.9, 0.012, 9.81);
        PassiveGait cycle = PassiveGait.of(body);
        WalkerState start = cycle.start();
        Stepper stepper = new Stepper(body, state -> body.motion(state, 0, 0), 0.001);
        assertThat(stepper.path(start, cycle.duration(), 20))
                .allSatisfy(state -> assertThat(energy(body, state)).isCloseTo(energy(body, start), within(1e-8)));
        WalkerState end = stepper.step(start).orElseThrow().end();
        assertThat(end.hip()).isCloseTo(2 * end.stance(), within(1e-13));
        double drop = 2 * 0.9 * Math.sin(start.stance()) * Math.sin(0.012);
        double lost = kinetic(body, end) - kinetic(body, body.strike(end));
        assertThat(lost).isCloseTo(60 * 9.81 * drop, within(1e-7));
    }

    private static double kinetic(TwoLinkWalker body, WalkerState s) {
        return energy(body, s) - energy(body, new WalkerState(s.stance(), s.hip(), 0, 0));
    }

    @Test
    void theNearestPointIsNoFartherThanAnyOfTheCycle() {
        Stepper stepper = new Stepper(BODY, state -> BODY.motion(state, 0, 0), 0.001);
        List<WalkerState> cycle =
                stepper.path(PASSIVE.cycle().start(), PASSIVE.cycle().duration(), 4000);
        for (int i = 0; i <= 200; i++) {
            WalkerState state = cycle.get(20 * i)
                    .plus(0.1, new WalkerState(Math.sin(i), Math.sin(2 * i), Math.cos(3 * i), Math.cos(5 * i)));
            double least =
                    cycle.stream().mapToDouble(state::squaredDistance).min().orElseThrow();
            assertThat(state.squaredDistance(PASSIVE.cycle().nearest(state))).isBetween(least - 1e-6, least + 1e-9);
        }
    }
}
