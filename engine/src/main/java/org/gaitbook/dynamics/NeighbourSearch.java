package org.gaitbook.dynamics;

import java.util.Arrays;

/**
 * Exact nearest neighbours by Euclidean distance, with ties going to the earlier state. The search descends a k-d
 * tree, nearer half first, and leaves out a half whose box lies beyond the neighbours found so far. The distance to
 * the box is updated one coordinate at a time (Arya and Mount 1993).
 *
 * <p>A leaf is first sifted by rough distances, in single precision, which vector instructions compute for many states
 * at once. They only rule out states that are too far by more than any rounding; the rest are measured in full.
 */
final class NeighbourSearch {

    /** Rounding in the distance to a box must never hide a state that ties. */
    private static final double MARGIN = 1 + 1e-9;

    private final KdTree tree;
    /** More than rounding can move a rough distance: n squares are summed, each at most 4, to 24 binary digits. */
    private final double roughMargin;

    private final int excludeWithin;
    private final double[] target;
    private final float[] roughTarget;
    private final float[] roughSquares;
    private final double[] squaredGaps;
    /** The best so far, nearest first. */
    private final int[] nearest;

    private final double[] squaredDistances;
    private int found;
    private int targetState;
    /** No neighbour has a greater squared distance. */
    private double bound;

    private float roughBound;

    /** A search among the candidates for {@code count} neighbours more than {@code excludeWithin} states away. */
    NeighbourSearch(StateSpace space, int[] candidates, int count, int excludeWithin) {
        this.tree = new KdTree(space, candidates);
        this.excludeWithin = excludeWithin;
        target = new double[space.coordinates()];
        squaredGaps = new double[target.length];
        roughSquares = new float[candidates.length / tree.leaves + 1];
        roughTarget = new float[tree.roughAxes];
        roughMargin = Math.sqrt(tree.roughAxes) * (tree.roughAxes + 8) * 0x1p-22;
        nearest = new int[Math.max(1, Math.min(count, candidates.length))];
        squaredDistances = new double[nearest.length];
    }

    /** The candidates leaf by leaf. Searches in this order read the same part of the tree one after another. */
    int[] candidatesByPlace() {
        return Arrays.stream(tree.leafStates).flatMapToInt(Arrays::stream).toArray();
    }

    /** The state's neighbours, nearest first; fewer than asked for when fewer candidates are far enough in time. */
    int[] neighboursOf(int state) {
        targetState = state;
        for (int axis = 0; axis < target.length; axis++) {
            target[axis] = tree.axes[axis][state];
        }
        for (int axis = 0; axis < roughTarget.length; axis++) {
            roughTarget[axis] = tree.rough(axis, state);
        }
        limitTo(Double.MAX_VALUE);
        found = 0;
        descend(1, 0);
        return Arrays.copyOf(nearest, found);
    }

    private void limitTo(double squared) {
        bound = squared;
        roughBound = (float) square(Math.sqrt(squared + Double.MIN_NORMAL) / tree.roughUnit + roughMargin);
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
        int[] states = tree.leafStates[leaf];
        setFirstThree(roughSquares, tree.leafCoordinates[leaf], roughTarget);
        for (int axis = 3; axis < roughTarget.length; axis += 3) {
            addThree(roughSquares, tree.leafCoordinates[leaf], roughTarget, axis);
        }
        for (int place = nextNear(0, states.length);
                place < states.length;
                place = nextNear(place + 1, states.length)) {
            if (Math.abs(states[place] - targetState) > excludeWithin) {
                double squared = squaredDistanceTo(states[place]);
                if (squared <= bound) {
                    insert(states[place], squared);
                }
            }
        }
    }

    /** Three coordinates at a time, because the compiler does not vectorise a longer loop body. */
    private static void setFirstThree(float[] squares, float[][] leaf, float[] target) {
        float[] xs = leaf[0];
        float[] ys = leaf[1];
        float[] zs = leaf[2];
        float x = target[0];
        float y = target[1];
        float z = target[2];
        for (int i = 0; i < xs.length; i++) {
            squares[i] = squaredLength(xs[i] - x, ys[i] - y, zs[i] - z);
        }
    }

    private static void addThree(float[] squares, float[][] leaf, float[] target, int axis) {
        float[] xs = leaf[axis];
        float[] ys = leaf[axis + 1];
        float[] zs = leaf[axis + 2];
        float x = target[axis];
        float y = target[axis + 1];
        float z = target[axis + 2];
        for (int i = 0; i < xs.length; i++) {
            squares[i] += squaredLength(xs[i] - x, ys[i] - y, zs[i] - z);
        }
    }

    private static float squaredLength(float x, float y, float z) {
        return x * x + y * y + z * z;
    }

    /** Floats that are not negative have the order of their bits, which are quicker to compare. */
    private int nextNear(int from, int end) {
        int limit = Float.floatToRawIntBits(roughBound);
        for (int place = from; place < end; place++) {
            if (Float.floatToRawIntBits(roughSquares[place]) <= limit) {
                return place;
            }
        }
        return end;
    }

    private double squaredDistanceTo(int state) {
        double squared = 0;
        for (int axis = 0; axis < target.length; axis++) {
            squared += square(tree.axes[axis][state] - target[axis]);
        }
        return squared;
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
            if (found == nearest.length) {
                limitTo(squaredDistances[found - 1]);
            }
        }
    }

    private boolean precedes(int state, double squared, int place) {
        return squared < squaredDistances[place] || (squared == squaredDistances[place] && state < nearest[place]);
    }

    private static double square(double value) {
        return value * value;
    }
}
