package org.gaitbook.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.gaitbook.data.SignalSource;
import org.gaitbook.data.TimeColumn;
import org.gaitbook.data.Trial;
import org.gaitbook.data.Units;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.models.TrunkWalker;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.simulation.SimulationSection.Role;
import org.gaitbook.steps.DropTurns;
import org.gaitbook.steps.HeelStrikes;
import org.gaitbook.steps.StepEntry;
import org.jspecify.annotations.Nullable;

/** Makes up one recording of trunk signals, in the columns and units that the protocol declares. */
final class SimulatedSignals {

    private static final double RATE_IF_UNSTATED_HZ = 100;

    private final SimulationSection simulation;
    private final SignalSource source;
    private final Map<String, Role> roles =
            new HashMap<>(Map.of("V", Role.VERTICAL, "ML", Role.SIDEWAYS, "AP", Role.FORWARD, "yaw", Role.YAW));

    /** A recording's table of samples and its table of true events. */
    record Tables(SimulatedTable samples, SimulatedTable events) {}

    SimulatedSignals(SimulationSection simulation, SignalSource source, List<StepEntry> steps, Location declaredAt) {
        this.simulation = simulation;
        this.source = source;
        for (StepEntry entry : steps) {
            if (entry.step() instanceof HeelStrikes strikes) {
                assign(strikes.vertical(), Role.VERTICAL);
                assign(strikes.sideways(), Role.SIDEWAYS);
                assign(strikes.forward(), Role.FORWARD);
            } else if (entry.step() instanceof DropTurns turns) {
                assign(turns.channel(), Role.YAW);
            }
        }
        roles.putAll(simulation.channels());
        source.channels().forEach((name, channel) -> {
            Role role = roles.get(name);
            if (role == null || kind(role).factor(channel.unit()).isEmpty()) {
                throw Refusal.protocol(
                        declaredAt,
                        "the simulator does not know how to make the channel " + name + " in "
                                + channel.unit() + ". Say what it measures under simulation.channels: "
                                + Words.or(Arrays.stream(Role.values())
                                        .map(Scalars::word)
                                        .toList()));
            }
        });
    }

    private void assign(@Nullable String channel, Role role) {
        if (channel != null) {
            roles.put(channel, role);
        }
    }

    private static Units kind(Role role) {
        return role == Role.YAW ? Units.ANGULAR_VELOCITY : Units.ACCELERATION;
    }

    Tables make(Trial trial, Chance person) {
        Chance walk = person.of(trial.cell().stratum());
        double rateHz =
                source.rate() == null ? RATE_IF_UNSTATED_HZ : source.rate().value();
        double seconds = quantity(trial.cell(), Effect::duration, 180);
        TrunkWalker.Trace trace = new TrunkWalker(person.random())
                .walk(style(trial.cell(), person, walk), seconds, rateHz, walk.random());
        SimulatedTable samples = new SimulatedTable(trace.vertical().length);
        TimeColumn time = source.time();
        if (time != null) {
            samples.with(
                    time.column(),
                    row -> Digits.plain(row / rateHz / time.unit().seconds()));
        }
        source.channels().forEach((name, channel) -> {
            Role role = Objects.requireNonNull(roles.get(name));
            double own = kind(role).factor(role == Role.YAW ? "deg/s" : "g").orElseThrow();
            double factor = own / kind(role).factor(channel.unit()).orElseThrow() / channel.factor();
            double[] values = switch (role) {
                case VERTICAL -> trace.vertical();
                case SIDEWAYS -> trace.sideways();
                case FORWARD -> trace.forward();
                case YAW -> trace.yaw();
            };
            samples.with(
                    channel.column(),
                    Arrays.stream(values).map(value -> value * factor).toArray());
        });
        return new Tables(samples, events(trace));
    }

    /** People differ from each other more than from themselves. */
    private TrunkWalker.Style style(Cell cell, Chance person, Chance walk) {
        BiFunction<String, Double, Double> varied = (trait, spread) ->
                person.of(trait).factor(spread) * walk.of(trait).factor(spread / 3);
        return new TrunkWalker.Style(
                quantity(cell, Effect::strideTime, 1.05) * varied.apply("stride time", 0.05),
                quantity(cell, Effect::strideTimeCv, 2) * varied.apply("cv", 0.25),
                simulation.value(cell, Effect::amplitude, 1.0) * varied.apply("amplitude", 0.1),
                simulation.value(cell, Effect::asymmetry, 0.1) * varied.apply("asymmetry", 0.3),
                simulation.value(cell, Effect::irregularity, 0.12) * varied.apply("irregularity", 0.2),
                quantity(cell, Effect::tilt, 10)
                        + 4 * person.of("tilt").normal()
                        + walk.of("tilt").normal(),
                simulation.value(cell, Effect::stridesBetweenTurns, 0));
    }

    private double quantity(Cell cell, Function<Effect, @Nullable Quantity> trait, double standard) {
        return simulation
                .value(cell, trait, new Quantity(standard, Quantity.Kind.TIME))
                .value();
    }

    private static SimulatedTable events(TrunkWalker.Trace trace) {
        int strikes = trace.strikes().length;
        IntFunction<double[]> turn = row -> trace.turns().get(row - strikes);
        return new SimulatedTable(strikes + trace.turns().size())
                .with("time", row -> Digits.fixed(row < strikes ? trace.strikes()[row] : turn.apply(row)[0], 4))
                .with("type", row -> row < strikes ? "heel_strike" : "turn")
                .with("side", row -> row < strikes ? (row % 2 == 0 ? "left" : "right") : "")
                .with("end", row -> row < strikes ? "" : Digits.fixed(turn.apply(row)[1], 4));
    }
}
