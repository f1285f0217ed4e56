package org.gaitbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Origins;
import org.gaitbook.protocol.binding.Binder;
import org.gaitbook.protocol.yaml.YamlReader;
import org.gaitbook.recording.Axes;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.Recording;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Side;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Trial;
import org.gaitbook.recording.Walk;
import org.gaitbook.steps.StepEntry;

/** Simulated data in memory, simple enough to rebuild in NumPy or R, and pieces of a protocol read from YAML. */
public final class Examples {
    public static final Location FILE = Location.of(Path.of("example.csv"));
    public static final RecordingSchema BEFORE_STRIDES = new RecordingSchema(
            Map.of("V", "g", "ML", "g", "AP", "g"), Map.of(), OptionalDouble.of(100), true, Axes.NONE);
    public static final RecordingSchema WITH_STRIDES = BEFORE_STRIDES.withStrides(Axes.NONE);
    public static final Design DESIGN = read(
            Design.class, "{groups: {age: [young, old]}, conditions: {surface: [belt, floor], day: [first, second]}}");
    public static final Outcome Y = new Outcome("y", "Sway", "", "m");

    public static final Outcome HEIGHT = new Outcome("participant/height", "Height", "", "cm");

    /** A value for a participant from 1 to 9, of whom 5 to 9 are old, on surface and day 0 or 1; NaN if it is missing. */
    public interface Formula {
        double at(int participant, int surface, int day);
    }

    /** Participant 2 lacks the floor on the second day. */
    public static final Formula SWAY = (p, surface, day) -> p == 2 && surface + day == 2
            ? Double.NaN
            : 10 + (p > 4 ? 3 * surface : 0) + day + (p * p * 7 + surface * p * 5 + day * (p + surface) * 3) % 11 / 4.0;

    private Examples() {}

    /** Reads a record, which must have no fault. */
    public static <T extends Record> T read(Class<T> type, String yaml) {
        return read(type, yaml, (value, faults) -> {});
    }

    /** Reads a record, which must also pass the given check. */
    public static <T extends Record> T read(Class<T> type, String yaml, BiConsumer<T, Faults> check) {
        List<Fault> faults = new ArrayList<>();
        Origins origins = new Origins();
        Optional<T> value =
                new Binder(faults, origins).bind(YamlReader.read(yaml, "example.yaml", faults), type, "the example");
        value.ifPresent(read -> check.accept(read, origins.faults(read, faults)));
        if (!faults.isEmpty()) {
            throw new Refusal(Refusal.Cause.PROTOCOL, faults);
        }
        return value.orElseThrow();
    }

    /** 61 heel strikes from sample 20 on; step k lasts 48 + k² mod 7 samples. */
    public static int[] strikes() {
        int[] strikes = new int[61];
        strikes[0] = 20;
        for (int k = 0; k < 60; k++) {
            strikes[k + 1] = strikes[k] + 48 + k * k % 7;
        }
        return strikes;
    }

    /** 30 strides at 100 Hz that begin on the right foot, with a turn inside the 13th. */
    public static Walk walk() {
        List<GivenEvent> events = new ArrayList<>();
        for (int strike : strikes()) {
            Side side = events.size() % 2 == 0 ? Side.RIGHT : Side.LEFT;
            events.add(new GivenEvent(
                    GivenEvent.Kind.HEEL_STRIKE, strike / 100.0, strike / 100.0, Optional.of(side), FILE));
        }
        events.add(new GivenEvent(GivenEvent.Kind.TURN, 12.3, 13.0, Optional.empty(), FILE));
        Map<String, Channel> channels = new LinkedHashMap<>();
        channels.put("V", channel(1, phase -> 1 + 0.3 * Math.sin(2 * phase) + 0.1 * Math.sin(phase)));
        channels.put("ML", channel(777, phase -> 0.2 * Math.sin(phase + 0.3) + 0.05 * Math.sin(2 * phase)));
        channels.put("AP", channel(5, phase -> 0.2 * Math.cos(2 * phase)));
        Signals signals = new Signals(100, new Span(0, strikes()[60] + 20), channels, List.of());
        return Walk.of(FILE, new Recording(signals, events, List.of()));
    }

    /** The phase gains π in each step. The noise is 0.05 (u − ½), with u from Lehmer's generator 48271 mod 2³¹ − 1. */
    private static Channel channel(long seed, DoubleUnaryOperator ofPhase) {
        int[] strikes = strikes();
        double[] values = new double[strikes[60] + 20];
        long state = seed;
        int step = 0;
        for (int i = 0; i < values.length; i++) {
            step += step < 59 && i == strikes[step + 1] ? 1 : 0;
            double share = (i - strikes[step]) / (double) (strikes[step + 1] - strikes[step]);
            state = state * 48271 % Integer.MAX_VALUE;
            values[i] = ofPhase.applyAsDouble(Math.PI * (step + Math.max(0, Math.min(1, share))))
                    + 0.05 * (state / (double) Integer.MAX_VALUE - 0.5);
        }
        return new Channel("g", values);
    }

    /** The walk with its given strides, less the one in the turn. */
    public static Walk straight() {
        return after(walk(), "heel_strikes: {method: given}", "drop_turns: {given: true}");
    }

    /** The walk with a perturbation at its 41st heel strike, which lifts V by 1 g, and by half as much each step. */
    public static Walk perturbed() {
        Walk walk = walk();
        int[] strikes = strikes();
        double[] lifted = walk.signals().channel("V").values().clone();
        for (int step = 40; step < 60; step++) {
            for (int i = strikes[step]; i < strikes[step + 1]; i++) {
                lifted[i] += Math.pow(0.5, step - 40);
            }
        }
        List<GivenEvent> events = new ArrayList<>(walk.events());
        double time = strikes[40] / 100.0;
        events.add(new GivenEvent(GivenEvent.Kind.PERTURBATION, time, time, Optional.empty(), FILE));
        Signals signals = walk.signals().with("V", new Channel("g", lifted));
        return after(Walk.of(FILE, new Recording(signals, events, List.of())), "heel_strikes: {method: given}");
    }

    public static Walk after(Walk start, String... steps) {
        Walk walk = start;
        for (String step : steps) {
            walk = read(StepEntry.class, step).step().apply(walk);
        }
        return walk;
    }

    /** The outcome {@link #Y}, and a {@link #HEIGHT} of 160 + 7p mod 10, in {@link #DESIGN}. */
    public static OutcomeTable table(Formula formula) {
        return table(formula, List.of(0));
    }

    /** The same, with each value repeated in these episodes. */
    private static OutcomeTable table(Formula formula, List<Integer> episodes) {
        List<Participant> people = new ArrayList<>();
        List<OutcomeTable.Value> values = new ArrayList<>();
        List<Cell> cells = DESIGN.cells(List.of("surface", "day"));
        for (int p = 9; p > 0; p--) {
            Cell group = Cell.ALL.with("age", p > 4 ? "old" : "young");
            people.add(new Participant("P" + p, group, Map.of(), Map.of("sex", p % 2 == 0 ? "F" : "M")));
            for (int c = cells.size() - 1; c >= 0; c--) {
                values.add(new OutcomeTable.Value(
                        new Trial("P" + p, group.with(cells.get(c))), 0, HEIGHT.name(), 160 + p * 7 % 10));
                double value = formula.at(p, c / 2, c % 2);
                if (!Double.isNaN(value)) {
                    Trial trial = new Trial("P" + p, group.with(cells.get(c)));
                    episodes.forEach(episode -> values.add(new OutcomeTable.Value(trial, episode, "y", value)));
                }
            }
        }
        return new OutcomeTable(DESIGN, List.of(Y, HEIGHT), people, values, Map.of("sex", List.of("F", "M")));
    }

    /** Runs an analysis, named "main", at α = 0.05. */
    public static AnalysisResult analyse(String yaml, Formula formula) {
        AnalysisEntry entry = read(AnalysisEntry.class, yaml, (read, faults) -> read.check(DESIGN, faults));
        return entry.run(
                "main", table(formula, entry.analysis().needsEpisodes() ? List.of(1, 2) : List.of(0)), 0.05, 1);
    }
}
