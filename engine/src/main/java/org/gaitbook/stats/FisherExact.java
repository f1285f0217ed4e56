package org.gaitbook.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaitbook.faults.Undefined;

/**
 * Fisher's exact test of an r × c table: the chance, given the margins, of a table no likelier than the observed one.
 *
 * <p>This is Mehta and Patel's (1983) network. Tables are filled column by column, and a node is what remains of the
 * row totals, in any order. Each node knows its likeliest and its least likely completion, so a partial table is followed
 * only while some of its completions count and others do not. The work is bounded in steps, not in time, so that every
 * machine gives the same answer.
 */
final class FisherExact {

    private static final int MOST_EDGES = 2_000_000;
    private static final int MOST_STEPS = 20_000_000;
    private static final int MOST_PATHS = 500_000;

    /** Tables whose log probabilities differ by less are equally likely, as in R. */
    private static final double TIE = 1e-7;

    /** Partial tables are merged if their log probabilities agree to this. */
    private static final double GRAIN = 1e-10;

    private record Edge(Node to, double logP) {}

    private static final class Node {
        private final List<Edge> edges = new ArrayList<>();
        private double least;
        private double most;

        /** The total probability of the undecided partial tables that lead here, by the log probability of each. */
        private final Map<Long, Double> paths = new HashMap<>();
    }

    private final int[] columns;
    private final double[] logFactorial;

    /** In the order of completion, so each comes after all that it leads to. */
    private final Map<List<Integer>, Node> nodes = new LinkedHashMap<>();

    private int edges;
    private int steps;
    private int paths;

    private FisherExact(int[] columns) {
        this.columns = Arrays.stream(columns).sorted().toArray();
        logFactorial = new double[Arrays.stream(columns).sum() + 1];
        for (int i = 2; i < logFactorial.length; i++) {
            logFactorial[i] = logFactorial[i - 1] + Math.log(i);
        }
    }

    static double p(long[][] counts, int[] rows, int[] columns) {
        boolean wide = rows.length <= columns.length;
        FisherExact test = new FisherExact(wide ? columns : rows);
        double[] log = test.logFactorial;
        double observed = Arrays.stream(rows).mapToDouble(total -> log[total]).sum()
                + Arrays.stream(columns).mapToDouble(total -> log[total]).sum()
                - log[log.length - 1]
                - Arrays.stream(counts)
                        .flatMapToLong(Arrays::stream)
                        .mapToDouble(count -> log[(int) count])
                        .sum();
        test.node(wide ? rows : columns, 0).paths.put(0L, 1.0);
        return Math.min(1, test.chanceOfAtMost(observed + TIE));
    }

    private Node node(int[] remaining, int column) {
        List<Integer> key = Arrays.stream(remaining).sorted().boxed().toList();
        Node known = nodes.get(key);
        if (known != null) {
            return known;
        }
        Node node = new Node();
        if (column < columns.length - 1) {
            double ways = logChoose(Arrays.stream(remaining).sum(), columns[column]);
            fill(node, remaining.clone(), column, 0, columns[column], -ways);
            node.least = node.edges.stream()
                    .mapToDouble(edge -> edge.logP + edge.to.least)
                    .min()
                    .orElseThrow();
            node.most = node.edges.stream()
                    .mapToDouble(edge -> edge.logP + edge.to.most)
                    .max()
                    .orElseThrow();
        }
        nodes.put(key, node);
        return node;
    }

    /** Adds an edge for each way to spread what is left of a column over this row and those below. */
    private void fill(Node from, int[] remaining, int column, int row, int left, double logP) {
        if (row == remaining.length) {
            require(++edges <= MOST_EDGES);
            from.edges.add(new Edge(node(remaining, column + 1), logP));
            return;
        }
        int total = remaining[row];
        int below = Arrays.stream(remaining, row + 1, remaining.length).sum();
        for (int count = Math.max(0, left - below); count <= Math.min(left, total); count++) {
            remaining[row] = total - count;
            fill(from, remaining, column, row + 1, left - count, logP + logChoose(total, count));
        }
        remaining[row] = total;
    }

    private double chanceOfAtMost(double limit) {
        List<Node> order = List.copyOf(nodes.values());
        double p = 0;
        for (int i = order.size() - 1; i >= 0; i--) {
            Node node = order.get(i);
            for (Map.Entry<Long, Double> path : node.paths.entrySet()) {
                for (Edge edge : node.edges) {
                    require(++steps <= MOST_STEPS);
                    p += follow(edge, path.getKey() * GRAIN + edge.logP, path.getValue(), limit);
                }
            }
            node.paths.clear();
        }
        return p;
    }

    /** The probability that an edge settles at once. What it leaves open goes on to its node. */
    private double follow(Edge edge, double logP, double before, double limit) {
        if (logP + edge.to.least > limit) {
            return 0;
        }
        double chance = before * Math.exp(edge.logP);
        if (logP + edge.to.most <= limit) {
            return chance;
        }
        long key = Math.round(logP / GRAIN);
        require(edge.to.paths.containsKey(key) || ++paths <= MOST_PATHS);
        edge.to.paths.merge(key, chance, Double::sum);
        return 0;
    }

    private double logChoose(int n, int k) {
        return logFactorial[n] - logFactorial[k] - logFactorial[n - k];
    }

    private static void require(boolean withinBounds) {
        if (!withinBounds) {
            throw new Undefined("there are too many tables with these totals to count");
        }
    }
}
