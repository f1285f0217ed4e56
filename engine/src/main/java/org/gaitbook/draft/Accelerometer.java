package org.gaitbook.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gaitbook.recording.Units;

/**
 * The three columns that hold a walker's acceleration, also where they have no header or are in raw counts.
 *
 * <p>Their means add up to gravity, and they vary by less than it, and about equally. A magnetometer's means can
 * have the same size, but its values change far less from sample to sample.
 *
 * @param countsPerG the size of gravity, if the values are raw counts
 * @param ambiguous whether other columns would fit too, and the layout does not decide
 */
record Accelerometer(GravityAxes axes, OptionalDouble countsPerG, boolean ambiguous) {

    private static final String NAME = "(?i).*acc.*|a?_?([xyz]|v|ml|ap)([ _]*[(\\[].*)?";
    private static final String COUNTS = "(?i)counts?|lsb|raw|adc|bits?|no_units";
    private static final double LEAST_G = 0.7;
    private static final double MOST_G = 1.2;
    private static final double LEAST_COUNTS_PER_G = 15;
    private static final double MOST_SD_G = 0.9;
    private static final double MOST_SD_RATIO = 6;
    private static final double MOST_ROUGHNESS_RATIO = 8;

    /** Counts around a mid-scale zero have three similar means, and their offset cannot be told from gravity. */
    private static final double LEAST_VERTICAL_SHARE = 0.78;

    /** In a wider table only neighbouring columns are tried. */
    private static final int MOST_MIXED_COLUMNS = 12;

    static Optional<Accelerometer> find(Inspection inspection, List<Column> columns) {
        List<Column> signals = columns.stream()
                .filter(one -> !one.rises() && inspection.isSignal(one.channel()))
                .toList();
        Optional<Accelerometer> plain =
                inspection.axes().map(axes -> new Accelerometer(axes, OptionalDouble.empty(), false));
        if (signals.stream().allMatch(Column::isUnnamed)) {
            return best(signals).or(() -> plain);
        }
        return plain.or(() -> best(signals.stream()
                        .filter(one -> one.channel().name().matches(NAME)
                                && one.channel().unit().orElse("counts").matches(COUNTS))
                        .toList())
                .filter(found -> found.countsPerG.isPresent()));
    }

    private static Optional<Accelerometer> best(List<Column> signals) {
        List<Triple> triples = new ArrayList<>();
        int count = signals.size();
        int reach = count > MOST_MIXED_COLUMNS ? 3 : count;
        for (int i = 0; i < count; i++) {
            for (int j = i + 1; j < Math.min(count, i + reach); j++) {
                for (int k = j + 1; k < Math.min(count, i + reach); k++) {
                    boolean adjacent = k == i + 2;
                    triples.add(new Triple(
                            List.of(signals.get(i), signals.get(j), signals.get(k)),
                            adjacent,
                            adjacent && count % 3 == 0 && i % 3 == 0));
                }
            }
        }
        List<Triple> possible =
                triples.stream().filter(one -> one.sensor().isPresent()).toList();
        double roughest = possible.stream().mapToDouble(Triple::roughness).max().orElse(0);
        return possible.stream()
                .filter(one -> one.roughness() * MOST_ROUGHNESS_RATIO >= roughest)
                .min(Comparator.comparing((Triple one) -> !one.block)
                        .thenComparing(one -> !one.adjacent)
                        .thenComparingInt(one -> one.vertical().number())
                        .thenComparingDouble(Triple::sdRatio))
                .flatMap(best -> best.sensor()
                        .map(sensor ->
                                new Accelerometer(sensor.axes, sensor.countsPerG, possible.size() > 1 && !best.block)));
    }

    /** @param block whether the table falls into sensors of three columns, and this is one of them */
    private record Triple(List<Column> columns, boolean adjacent, boolean block) {

        Column vertical() {
            return columns.stream()
                    .max(Comparator.comparingDouble(one -> Math.abs(one.mean())))
                    .orElseThrow();
        }

        double gravity() {
            return Math.sqrt(
                    columns.stream().mapToDouble(one -> one.mean() * one.mean()).sum());
        }

        double roughness() {
            return vertical().roughness() / gravity();
        }

        double sdRatio() {
            var sd = columns.stream().mapToDouble(Column::sd).summaryStatistics();
            return sd.getMax() / sd.getMin();
        }

        Optional<Accelerometer> sensor() {
            double gravity = gravity();
            if (sdRatio() > MOST_SD_RATIO || columns.stream().anyMatch(one -> one.sd() > MOST_SD_G * gravity)) {
                return Optional.empty();
            }
            for (String unit : List.of("g", "m/s^2")) {
                double inG = gravity
                        * Units.ACCELERATION.factor(unit).orElseThrow()
                        / Units.ACCELERATION.factor("g").orElseThrow();
                if (inG >= LEAST_G && inG <= MOST_G) {
                    return Optional.of(new Accelerometer(axes(unit), OptionalDouble.empty(), false));
                }
            }
            boolean counts = gravity >= LEAST_COUNTS_PER_G
                    && Math.abs(vertical().mean()) >= LEAST_VERTICAL_SHARE * gravity
                    && columns.stream().allMatch(Column::isWhole);
            return counts
                    ? Optional.of(new Accelerometer(axes("g"), OptionalDouble.of(gravity), false))
                    : Optional.empty();
        }

        private GravityAxes axes(String unit) {
            Column vertical = vertical();
            return new GravityAxes(
                    vertical.channel(),
                    columns.stream()
                            .filter(one -> one.number() != vertical.number())
                            .map(Column::channel)
                            .toList(),
                    unit);
        }
    }
}
