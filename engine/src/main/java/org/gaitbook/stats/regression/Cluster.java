package org.gaitbook.stats.regression;

import java.util.List;

/** One participant's observations in a regression. */
public record Cluster(List<Row> rows) {

    /**
     * One observation.
     *
     * @param wave its position in the design's order of conditions, counting those that are missing
     * @param x its row of the model matrix
     */
    public record Row(int wave, double[] x, double y) {}

    int size() {
        return rows.size();
    }
}
