package org.gaitbook.models;

/**
 * The state of a {@link TwoLinkWalker}, in rad and rad/s; or a difference or rate of change of states.
 *
 * @param stance θ, the stance leg's angle from the slope's normal. It is positive with the hip behind the foot, and so
 *     falls during a step
 * @param hip φ, the angle between the legs; positive with the swing foot behind the stance foot
 */
public record WalkerState(double stance, double hip, double stanceRate, double hipRate) {

    /** Just after a heel strike, where the stance leg's angle and velocity decide the other two. */
    static WalkerState afterStrike(double stance, double stanceRate) {
        return new WalkerState(stance, 2 * stance, stanceRate, (1 - StrictMath.cos(2 * stance)) * stanceRate);
    }

    /** This state plus a multiple of another. */
    WalkerState plus(double factor, WalkerState other) {
        return new WalkerState(
                stance + factor * other.stance,
                hip + factor * other.hip,
                stanceRate + factor * other.stanceRate,
                hipRate + factor * other.hipRate);
    }

    WalkerState minus(WalkerState other) {
        return plus(-1, other);
    }

    double dot(WalkerState other) {
        return stance * other.stance + hip * other.hip + stanceRate * other.stanceRate + hipRate * other.hipRate;
    }

    double squaredDistance(WalkerState other) {
        double a = stance - other.stance;
        double b = hip - other.hip;
        double c = stanceRate - other.stanceRate;
        double d = hipRate - other.hipRate;
        return a * a + b * b + c * c + d * d;
    }
}
