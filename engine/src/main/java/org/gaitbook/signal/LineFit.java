package org.gaitbook.signal;

import org.gaitbook.faults.Undefined;

/** The least-squares line y = intercept + slope × x. */
public record LineFit(double slope, double intercept) {

    public static LineFit of(double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("x has " + x.length + " values and y has " + y.length);
        }
        if (!Moments.varies(x)) {
            throw new Undefined("a line needs points at 2 or more different positions");
        }
        double meanX = Moments.mean(x);
        double meanY = Moments.mean(y);
        double squares = 0;
        double products = 0;
        for (int i = 0; i < x.length; i++) {
            squares += (x[i] - meanX) * (x[i] - meanX);
            products += (x[i] - meanX) * (y[i] - meanY);
        }
        double slope = products / squares;
        return new LineFit(slope, meanY - slope * meanX);
    }
}
