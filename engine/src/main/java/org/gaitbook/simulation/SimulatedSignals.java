package org.gaitbook.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gaitbook.data.SignalSource;
import org.gaitbook.data.formats.TimeColumn;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.recording.Trial;
import org.gaitbook.steps.ChannelRole;
import org.gaitbook.steps.StepEntry;

/** Makes up one recording, in the columns and units that the protocol declares, by the generator of its channels. */
final class SimulatedSignals {

    private static final double RATE_IF_UNSTATED_HZ = 100;

    /** What is made for a channel to which a step gives a role. */
    private static final Map<ChannelRole, Role> SIMULATED = Map.of(
            ChannelRole.VERTICAL,
            Role.VERTICAL,
            ChannelRole.SIDEWAYS,
            Role.SIDEWAYS,
            ChannelRole.FORWARD,
            Role.FORWARD,
            ChannelRole.LEFT_HEEL_HEIGHT,
            Role.LEFT_HEEL_HEIGHT,
            ChannelRole.RIGHT_HEEL_HEIGHT,
            Role.RIGHT_HEEL_HEIGHT,
            ChannelRole.YAW,
            Role.YAW);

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
        steps.forEach(entry -> entry.step()
                .channelRoles()
                .forEach((role, channel) ->
                        Optional.ofNullable(SIMULATED.get(role)).ifPresent(made -> roles.put(channel, made))));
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
