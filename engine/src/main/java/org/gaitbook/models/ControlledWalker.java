package org.gaitbook.models;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.gaitbook.faults.Undefined;

/**
 * A two-link walker that is steered toward the nearest point of its passive limit cycle, after Tachibana, Kagawa and
 * Uno: at the stance ankle and at the hip, torque = Kp·Δangle + Kd·Δvelocity, with Δ that point less the state. On the
 * cycle there is no torque, so every gain has the same periodic gait.
 */
public final class ControlledWalker {

    /** A basin takes thousands of runs, and only asks whether each falls. In units of √(l/g). */
    private static final double BASIN_INTERVAL = 0.04;

    /** The longest time step, as a share of the controller's shortest time constant. */
    private static final double CONTROL_SHARE = 0.2;

    private static final double SHORTEST_INTERVAL = 2e-4;
    private static final int SAMPLES_PER_STEP = 200;

    private final TwoLinkWalker body;
    private final double positionGain;
    private final double velocityGain;
    private final PassiveGait cycle;
    private final Stepper stepper;
    private final Map<Basin.Grid, Basin> basins = new ConcurrentHashMap<>();

    /**
     * Finds the limit cycle.
     *
     * @param positionGain Kp, in N·m/rad
     * @param velocityGain Kd, in N·m·s/rad
     * @throws Undefined if there is none, or the gains are too stiff to integrate
     */
    public ControlledWalker(TwoLinkWalker body, double positionGain, double velocityGain) {
        this.body = body;
        this.positionGain = positionGain;
        this.velocityGain = velocityGain;
        cycle = PassiveGait.of(body);
        stepper = stepper(PassiveGait.INTERVAL);
    }

    public PassiveGait cycle() {
        return cycle;
    }

    /** The largest step-to-step Floquet multiplier, by central differences at the fixed point. */
    public double floquetMultiplier() {
        return new StepMap(stepper).largestMultiplier(cycle.start());
    }

    /**
     * The time average of the distance from the limit cycle in each step, after a change of θ′ just after a heel strike.
     *
     * @return fewer values than steps if the walker falls
     */
    public double[] distances(double stanceRateChange, int steps) {
        double[] means = new double[steps];
        WalkerState state = perturbed(stanceRateChange, 0);
        for (int n = 0; n < steps; n++) {
            Optional<Stepper.Step> step = stepper.step(state);
            if (step.isEmpty()) {
                return Arrays.copyOf(means, n);
            }
            List<WalkerState> path = stepper.path(state, step.get().duration(), 2 * SAMPLES_PER_STEP);
            for (int middle = 1; middle < path.size(); middle += 2) {
                means[n] +=
                        Math.sqrt(path.get(middle).squaredDistance(cycle.nearest(path.get(middle)))) / SAMPLES_PER_STEP;
            }
            state = step.get().next();
        }
        return means;
    }

    /** The changes of the two angular velocities that the walker survives. Each grid is worked out once. */
    public Basin basin(Basin.Grid grid) {
        Stepper coarse = stepper(BASIN_INTERVAL);
        return basins.computeIfAbsent(
                grid,
                key -> new Basin(
                        key,
                        key.changes().stream()
                                .filter(change ->
                                        survives(coarse, perturbed(change.stanceRate(), change.hipRate()), key.steps()))
                                .toList()));
    }

    private static boolean survives(Stepper stepper, WalkerState start, int steps) {
        Optional<WalkerState> state = Optional.of(start);
        for (int n = 0; n < steps; n++) {
            state = state.flatMap(stepper::step).map(Stepper.Step::next);
        }
        return state.isPresent();
    }

    private WalkerState perturbed(double stanceRate, double hipRate) {
        return cycle.start().plus(1, new WalkerState(0, 0, stanceRate, hipRate));
    }

    private Stepper stepper(double interval) {
        if (positionGain == 0 && velocityGain == 0) {
            return new Stepper(body, state -> body.motion(state, 0, 0), interval * body.timeScale());
        }
        double inertia = Math.min(body.footMass(), body.hipMass()) * body.legLength() * body.legLength();
        double longest = CONTROL_SHARE / Math.max(velocityGain / inertia, Math.sqrt(positionGain / inertia));
        if (longest < SHORTEST_INTERVAL * body.timeScale()) {
            throw new Undefined("the gains are too high for so light a foot to be integrated");
        }
        return new Stepper(body, this::controlled, Math.min(longest, interval * body.timeScale()));
    }

    private WalkerState controlled(WalkerState state) {
        WalkerState error = cycle.nearest(state).minus(state);
        return body.motion(
                state,
                positionGain * error.stance() + velocityGain * error.stanceRate(),
                positionGain * error.hip() + velocityGain * error.hipRate());
    }
}
