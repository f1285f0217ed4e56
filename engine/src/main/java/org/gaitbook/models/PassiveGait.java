package org.gaitbook.models;

import java.util.Arrays;

/**
 * One step of the passive walker's periodic gait, from just after a heel strike to just before the next. Of the two
 * such gaits it is the one with the longer step, which is stable on shallow slopes.
 */
public final class PassiveGait {

    /** The time step of the integration, in units of √(l/g). */
    static final double INTERVAL = 0.005;

    private static final int PIECES = 512;
    private static final int COARSE = 32;
    private static final int MOST_ITERATIONS = 30;
    private static final int STAGES = 20;
    private static final double FIRST_SLOPE = 0.009;

    private final WalkerState[] knots;
    private final Piece[] pieces = new Piece[PIECES];
    private final double duration;

    private PassiveGait(Stepper passive, WalkerState start) {
        duration = passive.step(start).orElseThrow(StepMap::noGait).duration();
        knots = passive.path(start, duration, PIECES).toArray(WalkerState[]::new);
        WalkerState[] tangents = Arrays.stream(knots)
                .map(knot -> new WalkerState(0, 0, 0, 0)
                        .plus(duration / PIECES, passive.motion().apply(knot)))
                .toArray(WalkerState[]::new);
        Arrays.setAll(pieces, i -> Piece.between(knots[i], tangents[i], knots[i + 1], tangents[i + 1]));
    }

    /**
     * Follows the gait in stages from a massless foot on a shallow slope, where θ and θ′ grow as the slope's cube root.
     *
     * @throws Undefined if it is lost on the way
     */
    static PassiveGait of(TwoLinkWalker body) {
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
        return new PassiveGait(passive(body), state);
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
        double best = 0;
        double before = Double.POSITIVE_INFINITY;
        double here = state.squaredDistance(knots[0]);
        double least = here;
        for (int i = 0; i <= PIECES; i += COARSE) {
            double after = i < PIECES ? state.squaredDistance(knots[i + COARSE]) : Double.POSITIVE_INFINITY;
            if (here <= before && here <= after) {
                double place = project(state, i);
                double distance = state.squaredDistance(at(place));
                if (distance < least) {
                    least = distance;
                    best = place;
                }
            }
            before = here;
            here = after;
        }
        return at(best);
    }

    /** The nearest place within the coarse intervals around one knot, by Newton's method. Places count knots. */
    private double project(WalkerState state, int knot) {
        double low = Math.max(0, knot - COARSE);
        double high = Math.min(PIECES, knot + COARSE);
        double place = knot;
        for (int n = 0; n < MOST_ITERATIONS; n++) {
            int i = Math.min((int) place, PIECES - 1);
            double next = Math.max(low, Math.min(high, place + pieces[i].move(state, place - i)));
            if (Math.abs(next - place) < 1e-8) {
                break;
            }
            place = next;
        }
        return place;
    }

    private WalkerState at(double place) {
        int i = Math.min((int) place, PIECES - 1);
        return pieces[i].at(place - i);
    }

    /** The cubic Hermite curve between two knots, as start + u·linear + u²·square + u³·cube for u from 0 to 1. */
    private record Piece(WalkerState start, WalkerState linear, WalkerState square, WalkerState cube) {

        static Piece between(WalkerState start, WalkerState startTangent, WalkerState end, WalkerState endTangent) {
            WalkerState chord = end.minus(start);
            WalkerState cube = startTangent.plus(1, endTangent).plus(-2, chord);
            return new Piece(start, startTangent, chord.minus(startTangent).minus(cube), cube);
        }

        WalkerState at(double u) {
            return start.plus(u, linear).plus(u * u, square).plus(u * u * u, cube);
        }

        /** Newton's change of u toward the point nearest a state. */
        double move(WalkerState state, double u) {
            WalkerState offset = state.minus(at(u));
            WalkerState tangent = linear.plus(2 * u, square).plus(3 * u * u, cube);
            double bend = 2 * offset.dot(square) + 6 * u * offset.dot(cube);
            double squaredSpeed = tangent.dot(tangent);
            return offset.dot(tangent) / Math.max(squaredSpeed - bend, squaredSpeed / 10);
        }
    }
}
