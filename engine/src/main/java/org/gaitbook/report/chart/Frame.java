package org.gaitbook.report.chart;

import org.gaitbook.report.chart.Drawing.Vertex;

/** The rectangle between a panel's axes. Categories on the y axis read from the top down. */
record Frame(double left, double top, double right, double bottom, Scale xScale, Scale yScale) {

    double x(double value) {
        return left + xScale.fraction(value) * (right - left);
    }

    double y(double value) {
        double distance = yScale.fraction(value) * (bottom - top);
        return yScale.categories().isEmpty() ? bottom - distance : top + distance;
    }

    Vertex at(double x, double y) {
        return new Vertex(x(x), y(y));
    }
}
