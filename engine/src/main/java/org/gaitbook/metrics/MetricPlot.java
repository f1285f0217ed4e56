package org.gaitbook.metrics;

import org.gaitbook.document.Plot;
import org.gaitbook.outcomes.Outcome;

/**
 * A plot that a metric drew of one recording, to show where its numbers come from.
 *
 * @param name as an outcome's, such as le/divergence/V
 */
public record MetricPlot(String name, Plot plot) {

    public boolean isSelectedBy(String selector) {
        return Outcome.selects(selector, name);
    }

    MetricPlot ofFirstEpisode() {
        String title = plot.title().isEmpty() ? "first episode" : plot.title() + ", first episode";
        return new MetricPlot(name, new Plot(title, plot.x(), plot.y(), plot.series()));
    }
}
