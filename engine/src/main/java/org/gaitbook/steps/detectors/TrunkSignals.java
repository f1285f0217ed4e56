package org.gaitbook.steps.detectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gaitbook.gait.Bout;
import org.gaitbook.gait.ForwardLead;
import org.gaitbook.gait.SameFoot;
import org.gaitbook.gait.TrunkHeelStrikes;
import org.gaitbook.protocol.Faults;
import org.gaitbook.recording.Axes;
import org.gaitbook.recording.Detection;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Strides;
import org.gaitbook.recording.TimeInterval;
import org.gaitbook.recording.TrunkStates;
import org.gaitbook.recording.Units;
import org.gaitbook.recording.Walk;
import org.gaitbook.steps.Detector;

/** What the detectors that use the accelerations of the trunk share. */
record TrunkSignals(Signals signals, Axes axes) {
    /** A {@link ForwardLead} below this is taken for an axis that points backward. */
    private static final double BACKWARD = -0.3;

    /** In m/s². */
    private static final double HALF_GRAVITY = 4.9;

    /** For the Methods section. */
    static final String STRIDE =
            " A stride runs from one heel strike to the next of the same foot, which is the next but one;"
                    + " after a break, the foot is inferred from the waveform.";

    static void check(Detector.Input input, boolean needsVertical, Faults faults) {
        input.refuseFeet(faults);
        faults.addIf(
                input.trunk().forward() == null,
                "forward",
                "the detector needs 'forward'. Name the forward acceleration");
        faults.addIf(
                needsVertical && input.trunk().vertical() == null,
                "vertical",
                "the detector needs 'vertical'. Name the vertical acceleration");
        faults.addIf(input.foot() != null, "foot", "the trunk does not tell left from right. Remove 'foot'");
    }

    Strides templateStrides() {
        return strides(TrunkHeelStrikes.detect(
                axes.vertical(signals), axes.sideways(signals), axes.forward(signals), signals.rateHz()));
    }

    Strides strides(List<Bout> bouts) {
        SameFoot sameFoot = new SameFoot(axes.named().stream()
                .map(name -> Units.ACCELERATION.convert(signals.channel(name)))
                .toList());
        List<Bout> placed = new ArrayList<>();
        List<Span> strides = new ArrayList<>();
        for (Bout bout : bouts) {
            int[] strikes = Arrays.stream(bout.strikes())
                    .map(sample -> sample + signals.span().start())
                    .toArray();
            placed.add(new Bout(strikes));
            for (int i = sameFoot.firstStrike(bout); i + 2 < strikes.length; i += 2) {
                strides.add(new Span(strikes[i], strikes[i + 2]));
            }
        }
        return new Strides(placed, axes, strides, strides);
    }

    /** For the checks, a vertical that is not named is the only other acceleration that holds gravity. */
    Optional<TrunkSignals> withVertical() {
        if (axes.vertical() != null) {
            return Optional.of(this);
        }
        List<String> upright = signals.channels().keySet().stream()
                .filter(name -> !axes.named().contains(name) && holdsGravity(name))
                .toList();
        return upright.size() == 1
                ? Optional.of(new TrunkSignals(signals, new Axes(upright.get(0), axes.sideways(), axes.forward())))
                : Optional.empty();
    }

    private boolean holdsGravity(String name) {
        double toSi = Units.ACCELERATION.factor(signals.channel(name).unit()).orElse(0);
        return Math.abs(toSi
                        * Arrays.stream(signals.channel(name).values())
                                .average()
                                .orElse(0))
                > HALF_GRAVITY;
    }

    /** The walk with these strides, the walking that they miss, and a flag if the forward axis seems reversed. */
    Walk withChecks(Walk walk, Strides strides, Optional<List<Span>> byTemplate) {
        TrunkStates trunk = TrunkStates.of(signals, strides);
        List<TimeInterval> covered = strides.found().stream()
                .map(stride -> TimeInterval.of(signals, stride))
                .toList();
        Walk found = walk.with(strides.with(new Detection(trunk, trunk.walkingOutside(covered), byTemplate)));
        // The template's strides are used, as the phase lead is meaningful only during walking.
        return withVertical()
                .flatMap(upright -> upright.backward(byTemplate.orElse(strides.found())))
                .map(found::with)
                .orElse(found);
    }

    private Optional<Remark> backward(List<Span> strides) {
        ForwardLead lead = new ForwardLead(axes.vertical(signals), axes.forward(signals));
        int first = signals.span().start();
        strides.stream()
                .filter(stride -> signals.gaps().stream().noneMatch(stride::overlaps))
                .forEach(stride -> lead.add(stride.start() - first, stride.end() - first));
        return lead.value() < BACKWARD
                ? Optional.of(Remark.flag(
                        Flag.FORWARD_SIGN,
                        axes.forward() + " seems to point backward, as it lags " + axes.vertical()
                                + " in each step where a forward axis leads, so the heel strikes may be misplaced; check"
                                + " how the sensor was worn, and add or remove 'flip' on " + axes.forward()))
                : Optional.empty();
    }
}
