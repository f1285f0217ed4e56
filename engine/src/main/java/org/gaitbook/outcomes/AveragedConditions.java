package org.gaitbook.outcomes;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaitbook.protocol.Cell;
import org.gaitbook.recording.Trial;

/**
 * Which conditions went into each of a set of means.
 *
 * @param cells those that each mean should be over
 * @param averaged for each mean, those that it is over
 */
record AveragedConditions(List<Cell> cells, Map<Trial, Set<Cell>> averaged) {

    /** The cells that every mean lacks; none if there are no means. */
    List<Cell> absent() {
        return cells.stream()
                .filter(cell ->
                        !averaged.isEmpty() && averaged.values().stream().noneMatch(own -> own.contains(cell)))
                .toList();
    }

    /** The participants with a mean that lacks a cell. */
    List<String> incomplete() {
        return withFewerThan(cells.size());
    }

    /** The participants with a mean that lacks a cell which another mean has. */
    List<String> unequal() {
        return withFewerThan(cells.size() - absent().size());
    }

    private List<String> withFewerThan(int count) {
        return averaged.entrySet().stream()
                .filter(mean -> mean.getValue().size() < count)
                .map(mean -> mean.getKey().participant())
                .distinct()
                .toList();
    }
}
