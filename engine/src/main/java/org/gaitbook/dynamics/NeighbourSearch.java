package org.gaitbook.dynamics;

import java.util.Arrays;

/**
 * Exact nearest neighbours by Euclidean distance, with ties going to the earlier state. The search descends a k-d
 * tree, nearer half first, and leaves out a half whose box lies beyond the neighbours found so far. The distance to
 * the box is updated one coordinate at a time (Arya and Mount 1993).
 */
final class NeighbourSearch {

    /** Rounding in the distance to a box must never hide a state that ties. */
    private static final double MARGIN = 1 + 1e-9;

    private final KdTree tree;
    private final int excludeWithin;
    private final double[] target;
    private final double[] squaredGaps;
    /** The best so far, nearest first. */
    private final int[] nearest;

    private final double[] squaredDistances;
    private int found;
    private int targetState;
    private double bound;

    /** A search among the candidates for {@code count} neighbours more than {@code excludeWithin} states away. */
    NeighbourSearch(StateSpace space, int[] candidates, int count, int excludeWithin) {
        this.tree = new KdTree(space, candidates);
        this.excludeWithin = excludeWithin;
        target = new double[space.coordinates()];
        squaredGaps = new double[target.length];
        nearest = new int[Math.max(1, Math.min(count, candidates.length))];
        squaredDistances = new double[nearest.length];
    }

    /** The state's neighbours, nearest first; fewer than asked for when fewer candidates are far enough in time. */
    int[] neighboursOf(int state) {
        targetState = state;
        for (int axis = 0; axis < target.length; axis++) {
            target[axis] = tree.axes[axis][state];
        }
        found = 0;
        bound = Double.MAX_VALUE;
        descend(1, 0);
        return Arrays.copyOf(nearest, found);
    }

    private void descend(int node, double toBox) {
        if (node >= tree.leaves) {
            scan(node - tree.leaves);
            return;
        }
        int axis = tree.splitAxis[node];
        double aboveLower = target[axis] - tree.lowerEdge[node];
        double belowUpper = tree.upperEdge[node] - target[axis];
        int nearer = 2 * node + (aboveLower < belowUpper ? 0 : 1);
        descend(nearer, toBox);
        double gap = Math.max(aboveLower, belowUpper);
        double before = squaredGaps[axis];
        double toFarther = toBox + (gap * gap - before);
        if (toFarther <= bound * MARGIN) {
            squaredGaps[axis] = gap * gap;
            descend(nearer ^ 1, toFarther);
            squaredGaps[axis] = before;
        }
    }

    private void scan(int leaf) {
        double[] coordinates = tree.leafCoordinates[leaf];
        int[] states = tree.leafStates[leaf];
        int at = 0;
        for (int first = 0; first < states.length; first += KdTree.GROUP) {
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (double value : target) {
                sum0 += square(coordinates[at] - value);
                sum1 += square(coordinates[at + 1] - value);
                sum2 += square(coordinates[at + 2] - value);
                sum3 += square(coordinates[at + 3] - value);
                at += KdTree.GROUP;
            }
            consider(states, first, sum0);
            consider(states, first + 1, sum1);
            consider(states, first + 2, sum2);
            consider(states, first + 3, sum3);
        }
    }

    private void consider(int[] states, int place, double squared) {
        if (squared <= bound && Math.abs(states[place] - targetState) > excludeWithin) {
            insert(states[place], squared);
        }
    }

    private void insert(int state, double squared) {
        int place = found;
        while (place > 0 && precedes(state, squared, place - 1)) {
            if (place < nearest.length) {
                nearest[place] = nearest[place - 1];
                squaredDistances[place] = squaredDistances[place - 1];
            }
            place--;
        }
        if (place < nearest.length) {
            nearest[place] = state;
            squaredDistances[place] = squared;
            found = Math.min(found + 1, nearest.length);
            bound = found == nearest.length ? squaredDistances[found - 1] : bound;
        }
    }

    private boolean precedes(int state, double squared, int place) {
        return squared < squaredDistances[place] || (squared == squaredDistances[place] && state < nearest[place]);
    }

    private static double square(double value) {
        return value * value;
    }
}
