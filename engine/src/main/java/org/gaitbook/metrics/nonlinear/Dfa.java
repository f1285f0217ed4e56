package org.gaitbook.metrics.nonlinear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.dynamics.DetrendedFluctuation;
import org.gaitbook.faults.Undefined;
import org.gaitbook.metrics.FewStrides;
import org.gaitbook.metrics.Metric;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.LineFit;
import org.gaitbook.signal.Moments;
import org.jspecify.annotations.Nullable;

/** The slope α of log F(n) on log n: about 0.5 for unrelated strides, more if deviations persist, less if they reverse. */
@Type(name = "dfa", meaning = "The scaling exponent of a stride series, by detrended fluctuation analysis.")
public record Dfa(
        @Key(value = "The stride series.", otherwise = "stride_time", refers = Refers.SERIES)
        String of,

        @Key(value = "The smallest and the largest box, in strides, as [4, 50].", min = 3, max = 100_000)
        List<Integer> boxes,

        @Key(
                value = "Uses at most this many sizes, evenly spaced in their logarithm. Left out, every size.",
                min = 2,
                max = 1000)
        @Nullable
        Integer sizes)
        implements Metric, Checked {
    private static final String PLOT = "fluctuation";
    private static final double ROUNDING = 1e-9;
    private static final Citation PENG = new Citation(
            "Peng et al., 1994",
            "Peng, C.-K., Buldyrev, S. V., Havlin, S., Simons, M., Stanley, H. E., & Goldberger, A. L. (1994). Mosaic organization of DNA nucleotides. Physical Review E, 49(2), 1685–1689.");

    @Override
    public boolean needsSignals() {
        return false;
    }

    @Override
    public String label() {
        return "DFA exponent of " + Words.spaced(of);
    }

    @Override
    public boolean poolsEpisodes() {
        return false;
    }

    @Override
    public int stridesNeeded(Part part) {
        return FewStrides.FOR_SCALING;
    }

    @Override
    public List<Part> parts(RecordingSchema schema) {
        return List.of(new Part("", "", "", ""));
    }

    @Override
    public List<String> plots(RecordingSchema schema) {
        return List.of(PLOT);
    }

    @Override
    public void check(Faults faults) {
        faults.addIf(
                boxes.size() != 2 || boxes.get(0) >= boxes.get(1),
                "boxes",
                "'boxes' is not a range. Give the smallest size and a larger one, as [4, 50]");
    }

    @Override
    public void check(RecordingSchema schema, Faults faults) {
        schema.requireStrides(this, faults);
    }

    private int[] boxSizes() {
        int smallest = boxes.get(0);
        int largest = boxes.get(1);
        if (sizes == null) {
            return IntStream.rangeClosed(smallest, largest).toArray();
        }
        double last = sizes - 1;
        return IntStream.range(0, sizes)
                .map(i -> (int) Math.rint(smallest * StrictMath.pow((double) largest / smallest, i / last)))
                .distinct()
                .toArray();
    }

    @Override
    public void measure(Walk walk, MetricValues readings) {
        double[] values = walk.series(of);
        if (values.length < 2 * boxes.get(1)) {
            throw new Undefined("it has " + Words.count(values.length, "stride") + " and needs " + 2 * boxes.get(1)
                    + ", for two of the largest box");
        }
        double[] fluctuation = DetrendedFluctuation.of(values, boxSizes());
        double noise = ROUNDING * Moments.sd(values);
        if (!Moments.varies(values) || Arrays.stream(fluctuation).anyMatch(f -> f <= noise)) {
            throw new Undefined("the " + Words.spaced(of) + " does not vary within the boxes");
        }
        double[] x = Arrays.stream(boxSizes()).mapToDouble(StrictMath::log10).toArray();
        double[] y = Arrays.stream(fluctuation).map(StrictMath::log10).toArray();
        LineFit line = LineFit.of(x, y);
        readings.put("", "", line::slope);
        double[] fitted =
                Arrays.stream(x).map(at -> line.intercept() + line.slope() * at).toArray();
        readings.plot(
                PLOT,
                new Plot(
                        Words.heading(of),
                        Plot.Axis.of("log10 of box size in strides"),
                        Plot.Axis.of("log10 of fluctuation"),
                        List.of(
                                Plot.Series.of(Plot.Mark.DOTS, 0, "Fluctuation", x, y),
                                Plot.Series.of(Plot.Mark.DASHED_LINE, 0, "Fit", x, fitted))));
    }

    @Override
    public String methods(Tense tense) {
        return "The scaling exponent of " + Words.spaced(of) + " " + tense.was()
                + " found by detrended fluctuation analysis " + PENG
                + " of the analysed strides, joined end to end, with linear trends in non-overlapping boxes of "
                + (sizes == null ? "every size" : boxSizes().length + " logarithmically spaced sizes") + " from "
                + boxes.get(0) + " to " + boxes.get(1) + " strides.";
    }

    @Override
    public List<Citation> citations() {
        return List.of(PENG);
    }
}
