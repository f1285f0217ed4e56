package org.gaitbook.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.gaitbook.Examples;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Recording;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.StrideTable;
import org.gaitbook.recording.Walk;

/** Simulated walks at 100 Hz with heel strikes at chosen times. */
public final class SimulatedWalks {
    public static final String GIVEN = "heel_strikes: {method: given}";
    public static final String TRUNK = "heel_strikes: {vertical: V, sideways: ML, forward: AP}";

    private SimulatedWalks() {}

    /** Heel strikes half a second apart, between each pair of times and at both. */
    public static double[] steady(double... fromAndTo) {
        DoubleStream.Builder strikes = DoubleStream.builder();
        for (int i = 0; i < fromAndTo.length; i += 2) {
            for (double t = fromAndTo[i]; t <= fromAndTo[i + 1]; t += 0.5) {
                strikes.add(t);
            }
        }
        return strikes.build().toArray();
    }

    public static Walk walk(double[] strikes, GivenEvent... more) {
        return walk(strikes, 1, more);
    }

    /**
     * The trunk vaults over each leg as an inverted pendulum does: it is lowest at a strike, and speeds up before it and
     * slows down after it. It stands still for 4 s at the end, and between strikes further apart than the longest step.
     */
    public static Walk walk(double[] strikes, double longestStep, GivenEvent... more) {
        int n = (int) (100 * (strikes[strikes.length - 1] + 4));
        Random noise = new Random(1);
        double[] v = noise.doubles(n, 9.76, 9.86).toArray();
        double[] ml = noise.doubles(n, -0.05, 0.05).toArray();
        double[] ap = noise.doubles(n, -0.05, 0.05).toArray();
        for (int k = 0; k + 1 < strikes.length; k++) {
            double step = strikes[k + 1] - strikes[k];
            for (int i = (int) Math.ceil(100 * strikes[k]); step <= longestStep && i < 100 * strikes[k + 1]; i++) {
                double phase = 2 * Math.PI * (i / 100.0 - strikes[k]) / step;
                v[i] += 2 * Math.cos(phase) + 0.5 * Math.sin(2 * phase);
                ap[i] -= 1.5 * Math.sin(phase) + 0.7 * Math.sin(2 * phase) + 0.4 * Math.sin(3 * phase);
                ml[i] += Math.sin(Math.PI * k + phase / 2);
            }
        }
        Map<String, Channel> channels = new LinkedHashMap<>();
        channels.put("V", new Channel("m/s^2", v));
        channels.put("ML", new Channel("m/s^2", ml));
        channels.put("AP", new Channel("m/s^2", ap));
        List<GivenEvent> events = new ArrayList<>(List.of(more));
        Arrays.stream(strikes).forEach(t -> events.add(event(GivenEvent.Kind.HEEL_STRIKE, t, t)));
        return Walk.of(
                Examples.FILE, new Recording(new Signals(100, new Span(0, n), channels, List.of()), events, List.of()));
    }

    public static GivenEvent event(GivenEvent.Kind kind, double start, double end) {
        return new GivenEvent(kind, start, end, Optional.empty(), Examples.FILE);
    }

    /** A table of both feet, with a row from each strike to the next but one. */
    public static Walk table(double[] strikes) {
        Map<Span, StrideTable.Row> rows = new LinkedHashMap<>();
        for (int k = 0; k + 2 < strikes.length; k++) {
            double time = strikes[k + 2] - strikes[k];
            rows.put(
                    new Span(k, k + 2),
                    new StrideTable.Row(strikes[k + 2], time, k % 2 == 1, Map.of(Walk.STRIDE_TIME, time)));
        }
        return Walk.of(Examples.FILE, new StrideTable(rows, Map.of(Walk.STRIDE_TIME, "s"), List.of()));
    }
}
