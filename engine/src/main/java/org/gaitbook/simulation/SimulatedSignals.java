package org.gaitbook.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gaitbook.data.SignalSource;
import org.gaitbook.data.formats.TimeColumn;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.recording.Trial;
import org.gaitbook.steps.DropTurns;
import org.gaitbook.steps.HeelStrikes;
import org.gaitbook.steps.Step;
import org.gaitbook.steps.StepEntry;
import org.jspecify.annotations.Nullable;

/** Makes up one recording, in the columns and units that the protocol declares, by the generator of its channels. */
final class SimulatedSignals {

    private static final double RATE_IF_UNSTATED_HZ = 100;

    private final SimulationSection simulation;
    private final SignalSource source;
    private final Generator generator;
    private final Map<String, Role> roles = new HashMap<>(Map.of(
            "V",
            Role.VERTICAL,
            "ML",
            Role.SIDEWAYS,
            "AP",
            Role.FORWARD,
            "yaw",
            Role.YAW,
            "pitch",
            Role.PITCH,
            "roll",
            Role.ROLL));

    /** A recording's table of samples and its table of true events. */
    record Tables(SimulatedTable samples, SimulatedTable events) {}

    SimulatedSignals(SimulationSection simulation, SignalSource source, List<StepEntry> steps, Location declaredAt) {
        this.simulation = simulation;
        this.source = source;
        Arrays.stream(Role.values()).forEach(role -> roles.put(Scalars.word(role), role));
        steps.forEach(entry -> learnFrom(entry.step()));
        roles.putAll(simulation.channels());
        roles.keySet().retainAll(source.channels().keySet());
        source.channels().forEach((name, channel) -> {
            Role role = roles.get(name);
            if (role == null || role.factorTo(channel.unit()).isEmpty()) {
                throw Refusal.protocol(
                        declaredAt,
                        "the simulator does not know how to make the channel " + name + " in "
                                + channel.unit() + ". Say what it measures under simulation.channels: "
                                + Words.or(Arrays.stream(Role.values())
                                        .map(Scalars::word)
                                        .toList()));
            }
        });
        generator = Generator.all().stream()
                .filter(one -> one.roles().containsAll(roles.values()))
                .findFirst()
                .orElseThrow(
                        () -> Refusal.protocol(
                                declaredAt,
                                "the simulator cannot make "
                                        + Words.and(roles.values().stream()
                                                .distinct()
                                                .sorted()
                                                .map(Scalars::word)
                                                .toList())
                                        + " in one recording. Simulate channels of one kind of measurement, such as a trunk sensor or markers"));
    }

    private void learnFrom(Step step) {
        if (step instanceof HeelStrikes strikes) {
            assign(strikes.vertical(), Role.VERTICAL);
            assign(strikes.sideways(), Role.SIDEWAYS);
            assign(strikes.forward(), Role.FORWARD);
            if (strikes.method() == HeelStrikes.Detector.HEEL_MARKER) {
                assign(strikes.left(), Role.LEFT_HEEL_HEIGHT);
                assign(strikes.right(), Role.RIGHT_HEEL_HEIGHT);
            }
        } else if (step instanceof DropTurns turns) {
            assign(turns.channel(), Role.YAW);
        }
    }

    private void assign(@Nullable String channel, Role role) {
        if (channel != null) {
            roles.put(channel, role);
        }
    }

    Tables make(Trial trial, RandomDraws person) {
        Walker walker = new Walker(simulation, trial.cell(), person);
        double rateHz =
                source.rate() == null ? RATE_IF_UNSTATED_HZ : source.rate().value();
        Generator.Made made = generator.make(walker, walker.quantity(Effect::duration, 180), rateHz);
        SimulatedTable samples =
                new SimulatedTable(made.signals().values().iterator().next().length);
        TimeColumn time = source.time();
        if (time != null) {
            samples.with(
                    time.column(),
                    row -> Digits.plain(row / rateHz / time.unit().seconds()));
        }
        source.channels().forEach((name, channel) -> {
            Role role = Objects.requireNonNull(roles.get(name));
            double factor = role.factorTo(channel.unit()).orElseThrow() / channel.factor();
            double[] values = Arrays.stream(
                            Objects.requireNonNull(made.signals().get(role)))
                    .map(value -> value * factor)
                    .toArray();
            channel.column().forEach(column -> samples.with(column, values));
        });
        return new Tables(samples, made.events());
    }
}
