package org.gaitbook.simulation;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gaitbook.data.StrideSource;
import org.gaitbook.data.formats.TimeColumn;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.recording.Trial;
import org.jspecify.annotations.Nullable;

/**
 * Makes up one table of strides, in the columns and units that the protocol declares. The series are independent, except
 * that length is speed × time: of length and speed, the one that is not declared follows from the other.
 */
record SimulatedStrides(SimulationSection simulation, StrideSource source, Location declaredAt) {
    private static final double USUAL_LENGTH_M = 1.3;
    private static final Map<String, Double> METRES =
            Map.of("m", 1.0, "cm", 0.01, "mm", 0.001, "m/s", 1.0, "cm/s", 0.01, "mm/s", 0.001, "km/h", 1 / 3.6);

    /** Refuses what it cannot make at some levels, before any file is written. */
    void check(Cell cell) {
        for (String name : source.series().keySet()) {
            if (!follows(name, cell)) {
                mean(name, cell);
            }
        }
        if (declared(StrideSource.LENGTH, cell) && declared(StrideSource.SPEED, cell)) {
            throw Refusal.protocol(
                    declaredAt,
                    "the simulation declares both stride_length and stride_speed, but one follows from the other. Remove one");
        }
    }

    SimulatedTable make(Trial trial, RandomDraws person) {
        Cell cell = trial.cell();
        double seconds = simulation
                .value(cell, Effect::duration, new Quantity(180, Quantity.Kind.TIME))
                .value();
        int perStride = source.side() == null ? 1 : 2;
        double strides = seconds * source.unitsPerSecond() / ownMean(StrideSource.TIME, cell, person);
        int rows = Math.max(2, (int) strides) * perStride;
        Function<String, double[]> drawn = name -> draw(name, cell, person, rows, perStride);
        double[] durations = Arrays.stream(drawn.apply(StrideSource.TIME))
                .map(time -> time / source.unitsPerSecond())
                .toArray();
        SimulatedTable table = new SimulatedTable(rows);
        TimeColumn time = source.time();
        if (time != null) {
            table.with(
                    time.column(),
                    Arrays.stream(ends(durations, perStride))
                            .map(end -> end / time.unit().seconds())
                            .toArray());
        }
        if (source.side() != null) {
            table.with(source.side().column(), row -> row % 2 == 0 ? "left" : "right");
        }
        source.series().forEach((name, column) -> {
            double[] values = follows(name, cell) ? following(name, drawn, durations) : drawn.apply(name);
            double[] cells =
                    Arrays.stream(values).map(value -> value / column.factor()).toArray();
            column.column().forEach(reference -> table.with(reference, cells));
        });
        return table;
    }

    /** With both feet, a stride ends half its duration after the other foot's, so that the feet alternate. */
    private static double[] ends(double[] durations, int perStride) {
        double[] ends = new double[durations.length];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = i == 0 ? durations[0] : ends[i - 1] + durations[i] / perStride;
        }
        return ends;
    }

    private double[] following(String name, Function<String, double[]> drawn, double[] durations) {
        boolean length = name.equals(StrideSource.LENGTH);
        double[] other = drawn.apply(length ? StrideSource.SPEED : StrideSource.LENGTH);
        double lengthsPerSpeed = source.derivesSpeed() ? 1 : metres(StrideSource.SPEED) / metres(StrideSource.LENGTH);
        return IntStream.range(0, other.length)
                .mapToDouble(i ->
                        length ? other[i] * durations[i] * lengthsPerSpeed : other[i] / durations[i] / lengthsPerSpeed)
                .toArray();
    }

    private boolean follows(String name, Cell cell) {
        return source.series().containsKey(StrideSource.LENGTH)
                && name.equals(declared(StrideSource.SPEED, cell) ? StrideSource.LENGTH : StrideSource.SPEED);
    }

    private boolean declared(String name, Cell cell) {
        return simulation.value(cell, effect -> effect.series().containsKey(name) ? true : null, false);
    }

    private <T> T trait(String name, Cell cell, Function<SeriesEffect, @Nullable T> trait, T standard) {
        return simulation.value(
                cell,
                effect -> Optional.ofNullable(effect.series().get(name))
                        .map(trait)
                        .orElse(null),
                standard);
    }

    private double mean(String name, Cell cell) {
        double declared = trait(name, cell, SeriesEffect::mean, 0.0);
        if (declared > 0) {
            return declared;
        }
        double seconds = simulation
                .value(cell, Effect::strideTime, new Quantity(1.05, Quantity.Kind.TIME))
                .value();
        return switch (name) {
            case StrideSource.TIME -> seconds * source.unitsPerSecond();
            case StrideSource.LENGTH -> USUAL_LENGTH_M / metres(name);
            case StrideSource.SPEED -> USUAL_LENGTH_M / seconds / metres(name);
            default ->
                throw Refusal.protocol(
                        declaredAt,
                        "the simulator does not know the size of " + name
                                + ". Give its 'mean' under 'series' in simulation.effects");
        };
    }

    private double metres(String name) {
        String unit = source.units().getOrDefault(name, "");
        Double metres = METRES.get(unit);
        if (metres == null) {
            throw Refusal.protocol(
                    declaredAt,
                    "the simulator does not know the unit " + unit + " of " + name
                            + ". Use m, cm or mm, or those per second");
        }
        return metres;
    }

    private double ownMean(String name, Cell cell, RandomDraws person) {
        return mean(name, cell) * varied(name + " mean", 0.05, cell, person);
    }

    /** People differ from each other more than from themselves. */
    private static double varied(String trait, double spread, Cell cell, RandomDraws person) {
        return person.of(trait).factor(spread) * person.in(cell).of(trait).factor(spread / 3);
    }

    /** Log-normal, so that no value is negative. */
    private double[] draw(String name, Cell cell, RandomDraws person, int rows, int perStride) {
        Quantity usual = new Quantity(2, Quantity.Kind.PERCENT);
        Quantity percent = trait(
                name,
                cell,
                SeriesEffect::cv,
                name.equals(StrideSource.TIME) ? simulation.value(cell, Effect::strideTimeCv, usual) : usual);
        double cv = percent.value() / 100 * varied(name + " cv", 0.2, cell, person);
        double sigma = Math.sqrt(StrictMath.log1p(cv * cv));
        double mean = ownMean(name, cell, person);
        int stepsPerRow = 2 / perStride;
        double[] noise = new CorrelatedNoise(trait(name, cell, SeriesEffect::correlations, Map.of()))
                .draw(rows * stepsPerRow, person.in(cell).of(name));
        return IntStream.range(0, rows)
                .mapToDouble(row -> mean * StrictMath.exp(sigma * (noise[row * stepsPerRow] - sigma / 2)))
                .toArray();
    }
}
