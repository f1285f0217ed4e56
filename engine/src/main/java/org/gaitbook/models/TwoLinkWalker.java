package org.gaitbook.models;

/**
 * The walker of Garcia, Chatterjee, Ruina and Coleman (1998): a point mass M at the hip and m at each foot, on two
 * massless legs of length l, going down a slope γ. In SI units, with ψ = θ − φ the swing leg's angle:
 *
 * <pre>
 * (M + m) θ″ − m ψ″ cos φ − m ψ′² sin φ − (M + m) (g/l) sin(θ − γ) = (ankle + hip) / l²
 *       m ψ″ − m θ″ cos φ + m θ′² sin φ +       m (g/l) sin(ψ − γ) = −hip / l²
 * </pre>
 *
 * So the ankle torque is the generalised force of θ, and the hip torque that of φ.
 *
 * @param footMass may be 0 if there is no hip torque
 */
public record TwoLinkWalker(double hipMass, double footMass, double legLength, double slope, double gravity) {

    /** The rate of change of a state, under torques in N·m. */
    WalkerState motion(WalkerState s, double ankleTorque, double hipTorque) {
        double sin = StrictMath.sin(s.hip());
        double cos = StrictMath.cos(s.hip());
        double squaredLength = legLength * legLength;
        double pull = gravity / legLength;
        double swingRate = s.stanceRate() - s.hipRate();
        double ownSwing = -s.stanceRate() * s.stanceRate() * sin
                - pull * StrictMath.sin(s.stance() - s.hip() - slope)
                - (hipTorque == 0 ? 0 : hipTorque / (footMass * squaredLength));
        double stance = (footMass * (cos * ownSwing + swingRate * swingRate * sin)
                        + (hipMass + footMass) * pull * StrictMath.sin(s.stance() - slope)
                        + (ankleTorque + hipTorque) / squaredLength)
                / (hipMass + footMass * sin * sin);
        return new WalkerState(s.stanceRate(), s.hipRate(), stance, stance * (1 - cos) - ownSwing);
    }

    /** A plastic heel strike, which keeps the angular momentum about the new stance foot. The legs change roles. */
    WalkerState strike(WalkerState before) {
        double sin = StrictMath.sin(2 * before.stance());
        double kept = StrictMath.cos(2 * before.stance()) / (1 + footMass / hipMass * sin * sin);
        return WalkerState.afterStrike(-before.stance(), kept * before.stanceRate());
    }

    /** √(l/g), in s. */
    double timeScale() {
        return Math.sqrt(legLength / gravity);
    }
}
