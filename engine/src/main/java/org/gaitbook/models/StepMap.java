package org.gaitbook.models;

import org.gaitbook.faults.Undefined;

/** The map from the state just after one heel strike to that after the next. It has two dimensions: θ and θ′. */
record StepMap(Stepper stepper) {

    /** In rad, and in rad per √(l/g). */
    private static final double DIFFERENCE = 1e-6;

    private static final double CONVERGED = 1e-11;
    private static final int MOST_ITERATIONS = 30;

    /** The derivatives of the next state by θ and by θ′. */
    private record Jacobian(WalkerState byAngle, WalkerState byRate) {}

    /** The fixed point near a guess, by Newton's method. */
    WalkerState fixedPoint(WalkerState guess) {
        WalkerState state = guess;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            WalkerState miss = next(state.stance(), state.stanceRate()).minus(state);
            if (Math.abs(miss.stance())
                            + Math.abs(miss.stanceRate()) * stepper.body().timeScale()
                    < CONVERGED) {
                return state;
            }
            Jacobian j = jacobian(state);
            double a = j.byAngle().stance() - 1;
            double b = j.byRate().stance();
            double c = j.byAngle().stanceRate();
            double d = j.byRate().stanceRate() - 1;
            double determinant = a * d - b * c;
            state = WalkerState.afterStrike(
                    state.stance() - (d * miss.stance() - b * miss.stanceRate()) / determinant,
                    state.stanceRate() - (a * miss.stanceRate() - c * miss.stance()) / determinant);
        }
        throw noGait();
    }

    /** The largest modulus of the Jacobian's eigenvalues. */
    double largestMultiplier(WalkerState fixedPoint) {
        Jacobian j = jacobian(fixedPoint);
        double halfTrace = (j.byAngle().stance() + j.byRate().stanceRate()) / 2;
        double determinant = j.byAngle().stance() * j.byRate().stanceRate()
                - j.byRate().stance() * j.byAngle().stanceRate();
        double discriminant = halfTrace * halfTrace - determinant;
        return discriminant < 0 ? Math.sqrt(determinant) : Math.abs(halfTrace) + Math.sqrt(discriminant);
    }

    private Jacobian jacobian(WalkerState at) {
        return new Jacobian(
                derivative(at, DIFFERENCE, 0),
                derivative(at, 0, DIFFERENCE / stepper.body().timeScale()));
    }

    private WalkerState derivative(WalkerState at, double angle, double rate) {
        WalkerState change = next(at.stance() + angle, at.stanceRate() + rate)
                .minus(next(at.stance() - angle, at.stanceRate() - rate));
        return new WalkerState(0, 0, 0, 0).plus(0.5 / (angle + rate), change);
    }

    private WalkerState next(double stance, double stanceRate) {
        return stepper.step(WalkerState.afterStrike(stance, stanceRate))
                .orElseThrow(StepMap::noGait)
                .next();
    }

    static Undefined noGait() {
        return new Undefined("no periodic gait was found for these masses and this slope");
    }
}
