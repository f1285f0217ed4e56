package org.gaitbook.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.document.Plot;
import org.gaitbook.quality.GaitEvent;
import org.gaitbook.quality.RecordingResult;
import org.gaitbook.quality.ThinnedSignal;

/** Draws one recording with what the steps found in it, and the plots that its metrics made. */
final class RecordingPicture {
    static final int MOST_SKETCHES = 6;
    private static final int CURVE_POINTS = 65;

    /** Marks nearer than this share of the axis would merge. */
    private static final double FINEST = 1.0 / 500;

    private static final int KEPT = 5;
    private static final int TURN = 1;
    private static final int LEFT_OUT = 6;
    private static final int BLACK = 2;
    private static final int STRIKE = 4;

    private final List<GaitEvent> events;

    private RecordingPicture(List<GaitEvent> events) {
        this.events = events;
    }

    static List<List<Plot>> of(RecordingResult recording) {
        RecordingPicture picture = new RecordingPicture(recording.events());
        List<Plot> signals = Stream.of(
                        recording.preview().whole(), recording.preview().closeUp())
                .flatMap(Optional::stream)
                .filter(trace -> !trace.times().isEmpty())
                .map(picture::plot)
                .toList();
        List<Plot> metricPlots = recording.metricPlots().stream()
                .limit(MOST_SKETCHES)
                .map(metricPlot -> lighter(metricPlot.plot()))
                .toList();
        return Stream.of(signals, metricPlots).filter(strip -> !strip.isEmpty()).toList();
    }

    private Plot plot(ThinnedSignal trace) {
        List<Plot.Point> line = IntStream.range(0, trace.times().size())
                .mapToObj(
                        i -> Plot.Point.at(trace.times().get(i), trace.values().get(i)))
                .toList();
        double from = line.get(0).x();
        double to = line.get(line.size() - 1).x();
        List<Plot.Series> series = Stream.of(
                        spans(
                                KEPT,
                                "Kept strides",
                                event -> event.kind() == GaitEvent.Kind.STRIDE && event.kept(),
                                from,
                                to),
                        spans(TURN, "Turn", event -> event.kind() == GaitEvent.Kind.TURN, from, to),
                        spans(Plot.Series.NEUTRAL, "Gap", event -> event.kind() == GaitEvent.Kind.GAP, from, to),
                        spans(LEFT_OUT, "Excluded", event -> event.kind() == GaitEvent.Kind.EXCLUDED, from, to),
                        new Plot.Series(Plot.Mark.FAINT_LINE, BLACK, "", line),
                        strikes(trace, from, to))
                .filter(each -> !each.points().isEmpty())
                .toList();
        return new Plot("", Plot.Axis.of("Time [s]"), Plot.Axis.of(trace.label()), series);
    }

    /** Events that touch each other make one stretch. */
    private Plot.Series spans(int style, String legend, Predicate<GaitEvent> shown, double from, double to) {
        List<Plot.Point> ends = new ArrayList<>();
        for (GaitEvent event : events) {
            if (shown.test(event) && event.end() > from && event.time() < to) {
                double start = Math.max(from, event.time());
                double end = Math.min(to, Math.max(event.end(), start + FINEST * (to - from)));
                if (!ends.isEmpty() && start <= ends.get(ends.size() - 1).x() + FINEST * (to - from)) {
                    end = Math.max(end, ends.remove(ends.size() - 1).x());
                } else {
                    ends.add(Plot.Point.at(start, 0));
                }
                ends.add(Plot.Point.at(end, 0));
            }
        }
        return new Plot.Series(Plot.Mark.SPANS, style, legend, ends);
    }

    /** Many strikes are ticks above the signal; a few are lines through it. */
    private Plot.Series strikes(ThinnedSignal trace, double from, double to) {
        double[] times = events.stream()
                .filter(event ->
                        event.kind() == GaitEvent.Kind.HEEL_STRIKE && event.time() >= from && event.time() <= to)
                .mapToDouble(GaitEvent::time)
                .toArray();
        double low = Collections.min(trace.values());
        double high = Collections.max(trace.values());
        double tick = 0.12 * (high - low);
        List<Plot.Point> ticks = new ArrayList<>();
        double last = Double.NEGATIVE_INFINITY;
        for (double time : times) {
            if (time - last >= FINEST * (to - from)) {
                ticks.add(Plot.Point.at(time, times.length > 20 ? high : low));
                ticks.add(Plot.Point.at(time, high + tick));
                ticks.add(Plot.Point.at(Double.NaN, Double.NaN));
                last = time;
            }
        }
        return new Plot.Series(Plot.Mark.FAINT_LINE, STRIKE, "Heel strike", ticks);
    }

    /** A small panel needs only so many points of a series. */
    private static Plot lighter(Plot plot) {
        List<Plot.Series> series = new ArrayList<>();
        for (Plot.Series each : plot.series()) {
            List<Plot.Point> points = each.points();
            int every = each.mark() == Plot.Mark.LINE ? Math.max(1, points.size() / CURVE_POINTS) : 1;
            List<Plot.Point> fewer = IntStream.range(0, points.size())
                    .filter(i -> i % every == 0
                            || i == points.size() - 1
                            || !Double.isFinite(points.get(i).y()))
                    .mapToObj(points::get)
                    .toList();
            series.add(new Plot.Series(each.mark(), each.style(), each.legend(), fewer));
        }
        return new Plot(plot.title(), plot.x(), plot.y(), series);
    }
}
