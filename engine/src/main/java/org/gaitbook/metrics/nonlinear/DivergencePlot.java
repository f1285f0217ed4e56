package org.gaitbook.metrics.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Plot.Mark;
import org.gaitbook.document.Plot.Point;
import org.gaitbook.document.Plot.Series;
import org.gaitbook.signal.LineFit;

/** Fits lines to a divergence curve, and draws the curve with them. */
final class DivergencePlot {

    private static final int MOST_POINTS = 200;

    /** A fit lies on its curve, so it takes a colour that stands out, and markers show its ends. */
    private static final int FIT_STYLE = 4;

    private final int samplesPerStride;
    private final double strideLasts;
    private final List<Series> fits = new ArrayList<>();
    private double[] longest = new double[0];

    /** Slopes are per the unit of time in which a stride lasts {@code strideLasts}; the plot is always in strides. */
    DivergencePlot(int samplesPerStride, double strideLasts) {
        this.samplesPerStride = samplesPerStride;
        this.strideLasts = strideLasts;
    }

    LineFit fit(double[] curve, int[] lags) {
        double[] time = Arrays.stream(lags)
                .mapToDouble(lag -> lag * strideLasts / samplesPerStride)
                .toArray();
        LineFit line = LineFit.of(
                time, Arrays.stream(lags).mapToDouble(lag -> curve[lag]).toArray());
        List<Point> ends = DoubleStream.of(time[0], time[time.length - 1])
                .mapToObj(at -> Point.at(at / strideLasts, line.intercept() + line.slope() * at))
                .toList();
        fits.add(new Series(Mark.LINE, FIT_STYLE, "Fit", ends));
        fits.add(new Series(Mark.MARKERS, FIT_STYLE, "Fit", ends));
        longest = curve.length > longest.length ? curve : longest;
        return line;
    }

    /** Nothing if no line could be fitted. */
    Optional<Plot> draw(String title) {
        if (fits.isEmpty()) {
            return Optional.empty();
        }
        int every = Math.max(1, longest.length / MOST_POINTS);
        List<Point> points = IntStream.range(0, longest.length)
                .filter(lag -> lag % every == 0)
                .mapToObj(lag -> Point.at((double) lag / samplesPerStride, longest[lag]))
                .toList();
        List<Series> series = new ArrayList<>(List.of(new Series(Mark.LINE, 0, "Divergence", points)));
        series.addAll(fits);
        return Optional.of(new Plot(title, Plot.Axis.of("Time [strides]"), Plot.Axis.of("Mean ln(distance)"), series));
    }
}
