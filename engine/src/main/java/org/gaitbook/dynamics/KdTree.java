package org.gaitbook.dynamics;

import java.util.Arrays;

/**
 * States halved again and again at the median of their widest coordinate (Friedman, Bentley and Finkel 1977). Node n
 * has the children 2n and 2n + 1, and the root is 1. The leaves are the nodes from {@link #leaves} on.
 */
final class KdTree {

    /** Rough coordinates are read three at a time; zeros fill the last three. */
    private static final int AXES_TOGETHER = 3;

    private static final int LEAF_SIZE = 128;
    private static final int SPREAD_SAMPLE = 32;

    /** Coordinate, then state. */
    final double[][] axes;

    final int leaves;
    final int[] splitAxis;
    /** The highest value on the split axis in a node's lower half, and the lowest in its upper half. */
    final double[] lowerEdge;

    final double[] upperEdge;
    final int[][] leafStates;
    /** Leaf, then coordinate, then state. */
    final float[][][] leafCoordinates;
    /** The length that is 1 in rough coordinates. */
    final double roughUnit;

    final int roughAxes;

    KdTree(StateSpace space, int[] states) {
        axes = new double[space.coordinates()][];
        Arrays.setAll(axes, space::axis);
        leaves = Math.max(1, 2 * Integer.highestOneBit(states.length / LEAF_SIZE));
        splitAxis = new int[leaves];
        lowerEdge = new double[leaves];
        upperEdge = new double[leaves];
        leafStates = new int[leaves][];
        leafCoordinates = new float[leaves][][];
        roughAxes = (axes.length + AXES_TOGETHER - 1) / AXES_TOGETHER * AXES_TOGETHER;
        roughUnit = farthestFromFirst(axes);
        build(1, states.clone(), 0, states.length);
    }

    /** A coordinate in single precision, moved and scaled to lie between −1 and 1. */
    float rough(int axis, int state) {
        return axis < axes.length ? (float) ((axes[axis][state] - axes[axis][0]) / roughUnit) : 0;
    }

    private static double farthestFromFirst(double[][] axes) {
        double farthest = Double.MIN_NORMAL;
        for (double[] values : axes) {
            for (double value : values) {
                if (Math.abs(value - values[0]) > farthest) {
                    farthest = Math.abs(value - values[0]);
                }
            }
        }
        return farthest;
    }

    private void build(int node, int[] states, int from, int to) {
        if (node >= leaves) {
            storeLeaf(node - leaves, Arrays.copyOfRange(states, from, to));
            return;
        }
        int middle = (from + to) >>> 1;
        splitAxis[node] = widestAxis(states, from, to);
        double[] values = axes[splitAxis[node]];
        partition(values, states, from, to - 1, middle);
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = from; i < middle; i++) {
            highest = Math.max(highest, values[states[i]]);
        }
        lowerEdge[node] = highest;
        upperEdge[node] = values[states[middle]];
        build(2 * node, states, from, middle);
        build(2 * node + 1, states, middle, to);
    }

    private void storeLeaf(int leaf, int[] states) {
        float[][] coordinates = new float[roughAxes][states.length];
        for (int axis = 0; axis < roughAxes; axis++) {
            for (int i = 0; i < states.length; i++) {
                coordinates[axis][i] = rough(axis, states[i]);
            }
        }
        leafStates[leaf] = states;
        leafCoordinates[leaf] = coordinates;
    }

    /** Judged from a sample of the states: the choice affects the speed of a search, never its answer. */
    private int widestAxis(int[] states, int from, int to) {
        int step = Math.max(1, (to - from) / SPREAD_SAMPLE);
        int widest = 0;
        double widestSpread = 0;
        for (int axis = 0; axis < axes.length; axis++) {
            double[] values = axes[axis];
            double sum = 0;
            double squares = 0;
            int count = 0;
            for (int i = from; i < to; i += step) {
                double value = values[states[i]] - values[states[from]];
                sum += value;
                squares += value * value;
                count++;
            }
            double spread = squares - sum * sum / count;
            if (spread > widestSpread) {
                widestSpread = spread;
                widest = axis;
            }
        }
        return widest;
    }

    /** Hoare's selection: no state before the middle one is higher than it, and none after it lower. */
    private static void partition(double[] values, int[] states, int first, int last, int middle) {
        int left = first;
        int right = last;
        while (left < right) {
            double pivot = values[states[middle]];
            int i = left;
            int j = right;
            while (i <= j) {
                while (values[states[i]] < pivot) {
                    i++;
                }
                while (values[states[j]] > pivot) {
                    j--;
                }
                if (i <= j) {
                    int swapped = states[i];
                    states[i++] = states[j];
                    states[j--] = swapped;
                }
            }
            left = j < middle ? i : left;
            right = middle < i ? j : right;
        }
    }
}
