package org.gaitbook.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Takes one step by the classical Runge–Kutta method. The time step is fixed, so that the result is a smooth function
 * of the start and can be differenced; the last one is shortened by bisection until it ends at the heel strike.
 *
 * <p>The heel strikes when φ − 2θ rises through zero with the swing foot ahead. The scuffing of straight legs at
 * mid-swing crosses zero the other way, and is ignored.
 */
record Stepper(TwoLinkWalker body, UnaryOperator<WalkerState> motion, double interval) {

    /** In units of √(l/g), of which a step takes about 4. */
    private static final double LONGEST_STEP = 20;

    private static final int BISECTIONS = 44;

    /**
     * A completed step.
     *
     * @param end just before the heel strike
     * @param next just after it
     */
    record Step(double duration, WalkerState end, WalkerState next) {}

    /** Nothing if the walker falls: the stance leg stops or turns back, the hip reaches the ground, or no heel strikes. */
    Optional<Step> step(WalkerState start) {
        WalkerState state = start;
        for (int i = 0; i * interval < LONGEST_STEP * body.timeScale() && upright(state); i++) {
            WalkerState after = advance(state, interval);
            if (gap(state) < 0 && gap(after) >= 0) {
                double rest = untilStrike(state);
                WalkerState end = advance(state, rest);
                if (end.stance() < 0) {
                    return Optional.of(new Step(i * interval + rest, end, body.strike(end)));
                }
            }
            state = after;
        }
        return Optional.empty();
    }

    /** The states at the ends of equal parts of a duration, after the start itself. */
    List<WalkerState> path(WalkerState start, double duration, int parts) {
        int each = (int) Math.ceil(duration / parts / interval);
        List<WalkerState> path = new ArrayList<>(List.of(start));
        WalkerState state = start;
        for (int i = 1; i <= parts * each; i++) {
            state = advance(state, duration / parts / each);
            if (i % each == 0) {
                path.add(state);
            }
        }
        return path;
    }

    private static boolean upright(WalkerState state) {
        return state.stanceRate() < 0 && Math.abs(state.stance()) < Math.PI / 2;
    }

    private static double gap(WalkerState state) {
        return state.hip() - 2 * state.stance();
    }

    private double untilStrike(WalkerState state) {
        double early = 0;
        double late = interval;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (early + late) / 2;
            if (gap(advance(state, middle)) < 0) {
                early = middle;
            } else {
                late = middle;
            }
        }
        return late;
    }

    private WalkerState advance(WalkerState state, double time) {
        WalkerState k1 = motion.apply(state);
        WalkerState k2 = motion.apply(state.plus(time / 2, k1));
        WalkerState k3 = motion.apply(state.plus(time / 2, k2));
        WalkerState k4 = motion.apply(state.plus(time, k3));
        return state.plus(time / 6, k1.plus(2, k2).plus(2, k3).plus(1, k4));
    }
}
