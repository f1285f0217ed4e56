package org.gaitbook.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gaitbook.models.ControlledWalker;
import org.gaitbook.models.TwoLinkWalker;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.Attempt;

/** The protocol's keys for a {@link ControlledWalker}. */
@Type(
        name = "two_link_walker",
        meaning = "A passive walker on a slope, with optional PD control toward its limit cycle.")
public record WalkerSource(
        @Key("The point mass at the hip, in kg.") ModelParameter hipMass,
        @Key("The point mass at each foot, in kg.") ModelParameter footMass,
        @Key("The length of each leg, in m.") ModelParameter legLength,
        @Key("The downhill slope, in rad.") ModelParameter slope,

        @Key(value = "The acceleration of gravity, in m/s².", otherwise = "9.81 m/s²")
        ModelParameter gravity,

        @Key(value = "The torque at the ankle and hip per error of angle, in N·m/rad.", otherwise = "0 N·m/rad")
        ModelParameter positionGain,

        @Key(
                value = "The torque at the ankle and hip per error of angular velocity, in N·m·s/rad.",
                otherwise = "0 N·m·s/rad")
        ModelParameter velocityGain,

        @Key(
                value = "The stance leg's loss of forward angular velocity just after a heel strike, in rad/s.",
                otherwise = "0 rad/s")
        ModelParameter perturbation)
        implements ModelSource {

    private static final Citation GARCIA = new Citation(
            "Garcia et al., 1998",
            "Garcia M, Chatterjee A, Ruina A, Coleman M (1998). The simplest walking model: stability, complexity, and scaling. Journal of Biomechanical Engineering 120, 281–288.");

    private record Setting(TwoLinkWalker body, double positionGain, double velocityGain) {}

    @Override
    public void check(Design design, Faults faults) {
        hipMass.check("hip_mass", "kg", 1e-3, 1e9, design, faults);
        footMass.check("foot_mass", "kg", 0, 1e9, design, faults);
        legLength.check("leg_length", "m", 0.01, 100, design, faults);
        slope.check("slope", "rad", 1e-4, 0.1, design, faults);
        gravity.check("gravity", "m/s²", 0.1, 100, design, faults);
        positionGain.check("position_gain", "N·m/rad", 0, 1e6, design, faults);
        velocityGain.check("velocity_gain", "N·m·s/rad", 0, 1e6, design, faults);
        perturbation.check("perturbation", "rad/s", -10, 10, design, faults);
        List<String> used = Stream.of(
                        hipMass, footMass, legLength, slope, gravity, positionGain, velocityGain, perturbation)
                .flatMap(parameter -> parameter.condition().stream())
                .toList();
        if (design.conditions().keySet().containsAll(used)) {
            design.conditions().keySet().stream()
                    .filter(name -> !used.contains(name))
                    .forEach(
                            name -> faults.add(
                                    "the condition '" + name
                                            + "' sets no parameter of the model. Write its name in place of a parameter's number, or remove it"));
        }
    }

    @Override
    public List<ModelTrial> trials(List<Cell> cells) {
        Map<Setting, Attempt<ControlledWalker>> walkers = new HashMap<>();
        List<ModelTrial> trials = new ArrayList<>();
        for (Cell cell : cells) {
            TwoLinkWalker body = new TwoLinkWalker(
                    hipMass.at(cell), footMass.at(cell), legLength.at(cell), slope.at(cell), gravity.at(cell));
            Attempt<ControlledWalker> walker = walkers.computeIfAbsent(
                    new Setting(body, positionGain.at(cell), velocityGain.at(cell)),
                    setting -> Attempt.of(
                            () -> new ControlledWalker(body, setting.positionGain(), setting.velocityGain())));
            trials.add(new ModelTrial(cell, walker, perturbation.at(cell)));
        }
        return trials;
    }

    @Override
    public String methods(Tense tense) {
        return "A two-link walker " + GARCIA + " " + tense.was() + " simulated, with hip mass " + hipMass.words()
                + ", foot mass "
                + footMass.words()
                + ", leg length " + legLength.words() + ", slope " + slope.words() + " and gravity " + gravity.words()
                + ". Its state is the stance leg’s angle θ from the slope’s normal, the angle φ between the legs, and their velocities."
                + " The equations of motion " + tense.were()
                + " integrated by the fourth-order Runge–Kutta method; heel strikes " + tense.were()
                + " located by bisection and are plastic, and scuffing at mid-swing " + tense.was() + " ignored."
                + " The passive limit cycle with the longer step " + tense.was()
                + " found by Newton’s method. Distance from it is Euclidean, with angles in rad and velocities in rad/s."
                + (isZero(positionGain) && isZero(velocityGain)
                        ? ""
                        : " Torques at the stance ankle (on θ) and the hip (on φ) " + tense.were()
                                + " applied toward the cycle’s nearest point, each from its own joint’s errors, so the input matrix is the identity. The position gain "
                                + tense.was() + " " + positionGain.words() + ", and the velocity gain "
                                + velocityGain.words() + ".")
                + (isZero(perturbation)
                        ? ""
                        : " As the perturbation, the stance leg’s forward angular velocity " + tense.was()
                                + " reduced just after a heel strike by " + perturbation.words()
                                + ", with the velocity of φ unchanged.");
    }

    private static boolean isZero(ModelParameter parameter) {
        return parameter.condition().isEmpty() && parameter.at(Cell.ALL) == 0;
    }

    @Override
    public List<Citation> citations() {
        return List.of(GARCIA);
    }
}
