package org.gaitbook.models;

import java.util.Arrays;

/**
 * One step of the passive walker's periodic gait, from just after a heel strike to just before the next. Of the two
 * such gaits it is the one with the longer step, which is stable on shallow slopes.
 */
public final class LimitCycle {

    /** The time step of the integration, in units of √(l/g). */
    static final double INTERVAL = 0.005;

    private static final int PIECES = 512;
    private static final int COARSE = 32;
    private static final int MOST_ITERATIONS = 30;
    private static final int STAGES = 20;
    private static final double FIRST_SLOPE = 0.009;

    private final WalkerState[] knots;
    private final WalkerState[] tangents;
    private final double duration;

    private LimitCycle(Stepper passive, WalkerState start) {
        duration = passive.step(start).orElseThrow(StepMap::noGait).duration();
        knots = passive.path(start, duration, PIECES).toArray(WalkerState[]::new);
        tangents = Arrays.stream(knots)
                .map(knot -> new WalkerState(0, 0, 0, 0)
                        .plus(duration / PIECES, passive.motion().apply(knot)))
                .toArray(WalkerState[]::new);
    }

    /**
     * Follows the gait in stages from a massless foot on a shallow slope, where θ and θ′ grow as the slope's cube root.
     *
     * @throws Undefined if it is lost on the way
     */
    static LimitCycle of(TwoLinkWalker body) {
        double shallow = Math.min(body.slope(), FIRST_SLOPE);
        double root = StrictMath.cbrt(shallow);
        WalkerState state = WalkerState.afterStrike(
                0.970956 * root - 0.270837 * shallow, (-1.014846 * root + 1.345975 * shallow) / body.timeScale());
        for (int stage = 0; stage <= STAGES; stage++) {
            double share = (double) stage / STAGES;
            TwoLinkWalker between = new TwoLinkWalker(
                    body.hipMass(),
                    share * body.footMass(),
                    body.legLength(),
                    shallow + share * (body.slope() - shallow),
                    body.gravity());
            state = new StepMap(passive(between)).fixedPoint(state);
        }
        return new LimitCycle(passive(body), state);
    }

    private static Stepper passive(TwoLinkWalker body) {
        return new Stepper(body, state -> body.motion(state, 0, 0), INTERVAL * body.timeScale());
    }

    /** The fixed point of the step-to-step map. */
    public WalkerState start() {
        return knots[0];
    }

    /** In s. */
    public double duration() {
        return duration;
    }

    /** The point at the least Euclidean distance, with angles in rad and velocities in rad/s. */
    WalkerState nearest(WalkerState state) {
        WalkerState best = knots[0];
        double before = Double.POSITIVE_INFINITY;
        double here = state.squaredDistance(best);
        for (int i = 0; i <= PIECES; i += COARSE) {
            double after = i < PIECES ? state.squaredDistance(knots[i + COARSE]) : Double.POSITIVE_INFINITY;
            if (here <= before && here <= after) {
                WalkerState found = project(state, i);
                best = state.squaredDistance(found) < state.squaredDistance(best) ? found : best;
            }
            before = here;
            here = after;
        }
        return best;
    }

    /** Newton's method on the cubic Hermite curve through the knots, within the coarse intervals around one. */
    private WalkerState project(WalkerState state, int knot) {
        double low = Math.max(0, knot - COARSE);
        double high = Math.min(PIECES, knot + COARSE);
        double place = knot;
        WalkerState point = knots[knot];
        for (int n = 0; n < MOST_ITERATIONS; n++) {
            int i = Math.min((int) place, PIECES - 1);
            double u = place - i;
            WalkerState bend = tangents[i + 1].minus(tangents[i]);
            WalkerState tangent = tangents[i].plus(u, bend);
            point = knots[i].plus(u * u * (3 - 2 * u), knots[i + 1].minus(knots[i]))
                    .plus(u * (1 - u) * (1 - u), tangents[i])
                    .plus(u * u * (u - 1), tangents[i + 1]);
            WalkerState offset = state.minus(point);
            double squaredSpeed = tangent.dot(tangent);
            double move = offset.dot(tangent) / Math.max(squaredSpeed - offset.dot(bend), squaredSpeed / 10);
            double next = Math.max(low, Math.min(high, place + move));
            if (Math.abs(next - place) < 1e-8) {
                break;
            }
            place = next;
        }
        return point;
    }
}
