package org.gaitbook.models;

import java.util.List;
import java.util.stream.IntStream;

/** A basin of attraction: those changes on a grid after which a walker takes a number of steps without falling. */
public record Basin(Grid grid, List<Change> survived) {

    /** What is added to θ′ and φ′ just after a heel strike, in rad/s. */
    public record Change(double stanceRate, double hipRate) {}

    /** A rectangle between two corners, with as many evenly spaced points along each side, the corners included. */
    public record Grid(Change low, Change high, int points, int steps) {

        List<Change> changes() {
            return IntStream.range(0, points * points)
                    .mapToObj(i -> at(i / points, i % points))
                    .toList();
        }

        private Change at(int column, int row) {
            return new Change(
                    between(low.stanceRate(), high.stanceRate(), column), between(low.hipRate(), high.hipRate(), row));
        }

        private double between(double from, double to, int index) {
            return index == points - 1 ? to : from + (to - from) * index / (points - 1);
        }
    }

    /** The percentage of the grid's points that were survived. */
    public double percent() {
        return 100.0 * survived.size() / (grid.points() * grid.points());
    }
}
