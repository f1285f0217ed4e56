package org.gaitbook.metrics.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.metrics.FewStrides;
import org.gaitbook.metrics.Metric;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.StrideTable;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.Moments;
import org.gaitbook.stats.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * Splits the variance of pairs of strides: adjusting = var(first − later), resulting = var(first + later). Their ratio
 * estimates (1 − ρ)/(1 + ρ) for the correlation ρ at that lag. An error in one heel strike lengthens one stride and
 * shortens the next, so timing noise alone takes the ratio at one stride towards 3.
 */
@Type(name = "stride_interaction", meaning = "Adjusting and resulting variance of pairs of strides, and their ratio.")
public record StrideInteraction(
        @Key(value = "The stride series.", otherwise = "stride_time", refers = Refers.SERIES)
        String of,

        @Key(
                value = "How many strides later the second of a pair is. Half strides need both feet.",
                otherwise = "[1]",
                above = 0,
                max = 1000)
        List<Double> lags,

        @Key(value = "How many strides after one pair the next starts.", otherwise = "1", above = 0, max = 1000)
        double advance,

        @Key("Whether pairs stop where strides are missing, or cross the gap as if it were not there. Left out, whole"
                + " strides cross, and half strides stop so that the feet are not swapped.")
        @Nullable
        Joins atJoins)
        implements Metric, Checked {
    private static final int FEWEST_PAIRS = 3;
    private static final String PAIRS = "pairs";
    private static final Citation LAESSOE = new Citation(
            "Laessoe et al., 2017",
            "Laessoe, U., Jensen, N. M. B., & Madeleine, P. (2017). Examination of the gait pattern based on adjusting and resulting components of the stride-to-stride variability: proof of concept. BMC Research Notes. https://doi.org/10.1186/s13104-017-2623-8");

    public enum Joins {
        STOP,
        CROSS
    }

    private record Pair(double first, double later) {}

    @Override
    public boolean needsSignals() {
        return false;
    }

    @Override
    public String label() {
        return Words.heading(of) + " interaction";
    }

    private static String name(String part, double lag) {
        return Outcome.path(part, Digits.plain(lag));
    }

    @Override
    public int stridesNeeded(Part part) {
        return FewStrides.FOR_DYNAMICS;
    }

    @Override
    public List<Part> parts(RecordingSchema schema) {
        String unit = schema.series().getOrDefault(of, "");
        String squared = unit.isEmpty() ? "" : (unit.matches("\\p{L}+") ? unit : "(" + unit + ")") + "²";
        return Stream.of(
                        parts("adjusting", "adjusting variance", squared),
                        parts("resulting", "resulting variance", squared),
                        parts("ratio", "ratio", ""))
                .flatMap(List::stream)
                .toList();
    }

    private List<Part> parts(String part, String words, String unit) {
        return lags.stream()
                .map(lag -> new Part(name(part, lag), words + ", lag " + Digits.plain(lag), "", unit))
                .toList();
    }

    @Override
    public List<String> plots(RecordingSchema schema) {
        return lags.stream().map(lag -> name(PAIRS, lag)).toList();
    }

    @Override
    public void check(Faults faults) {
        faults.addIf(
                lags.isEmpty() || Set.copyOf(lags).size() < lags.size(),
                "lags",
                "'lags' is empty or repeats a lag. Give each once");
        faults.addIf(
                lags.stream().anyMatch(lag -> lag % 0.5 != 0),
                "lags",
                "a lag lies between steps. Give whole or half strides");
        faults.addIf(advance % 0.5 != 0, "advance", "'advance' lies between steps. Give whole or half strides");
        faults.addIf(
                atJoins == Joins.CROSS && halves(),
                "at_joins",
                "crossing a missing stride would swap the feet. Remove 'at_joins', or give whole strides");
    }

    @Override
    public void check(RecordingSchema schema, Faults faults) {
        schema.requireStrides(this, faults);
        faults.addIf(
                halves() && !schema.bothFeet(),
                advance % 1 != 0 ? "advance" : "lags",
                "half strides need both feet. Give whole strides, or read a table of both feet with 'side' under data.strides");
    }

    private boolean halves() {
        return lags.stream().anyMatch(this::needsBothFeet);
    }

    private boolean needsBothFeet(double lag) {
        return lag % 1 != 0 || advance % 1 != 0;
    }

    @Override
    public void measure(Walk walk, MetricValues readings) {
        for (double lag : lags) {
            readings.put(name("adjusting", lag), "", () -> Moments.variance(combined(pairs(walk, lag), -1)));
            readings.put(name("resulting", lag), "", () -> Moments.variance(combined(pairs(walk, lag), 1)));
            readings.put(name("ratio", lag), "", () -> ratio(pairs(walk, lag)));
            Attempt.of(() -> plot(pairs(walk, lag), lag, walk.unit(of)))
                    .optional()
                    .ifPresent(plot -> readings.plot(name(PAIRS, lag), plot));
        }
    }

    private static double[] combined(List<Pair> pairs, int sign) {
        return pairs.stream()
                .mapToDouble(pair -> pair.first() + sign * pair.later())
                .toArray();
    }

    private static double ratio(List<Pair> pairs) {
        if (!Moments.varies(combined(pairs, 1))) {
            throw new Undefined("the sum of a pair does not vary");
        }
        return Moments.variance(combined(pairs, -1)) / Moments.variance(combined(pairs, 1));
    }

    private List<Pair> pairs(Walk walk, double lag) {
        boolean bothFeet = needsBothFeet(lag);
        if (bothFeet && !walk.table().map(StrideTable::hasBothFeet).orElse(false)) {
            throw new Undefined("it has strides of one foot only, and half strides need both");
        }
        int perStride = bothFeet ? 2 : 1;
        int later = (int) (lag * perStride);
        List<Pair> pairs = new ArrayList<>();
        List<List<Span>> runs = runs(walk, bothFeet);
        for (List<Span> run : runs) {
            // Pairs a whole number of strides apart keep their leading foot, or asymmetry would count as variance.
            int first = bothFeet && advance % 1 == 0
                    ? (run.get(0).start() - runs.get(0).get(0).start()) % 2
                    : 0;
            for (int i = first; i + later < run.size(); i += (int) (advance * perStride)) {
                pairs.add(new Pair(walk.value(of, run.get(i)), walk.value(of, run.get(i + later))));
            }
        }
        if (pairs.size() < FEWEST_PAIRS) {
            throw new Undefined(
                    "it has " + Words.count(pairs.size(), "pair") + " of strides and needs " + FEWEST_PAIRS);
        }
        if (!Moments.varies(combined(pairs, 0)) && !Moments.varies(combined(pairs, 1))) {
            throw new Undefined("the " + Words.spaced(of) + " does not vary");
        }
        return pairs;
    }

    /** The kept strides, joined end to end or in runs with none missing. */
    private List<List<Span>> runs(Walk walk, boolean bothFeet) {
        if (atJoins != Joins.STOP && !bothFeet) {
            return List.of(walk.kept());
        }
        List<List<Span>> runs = new ArrayList<>();
        int expected = Integer.MIN_VALUE;
        for (Span stride : bothFeet ? walk.strides().orElseThrow().keptOfBothFeet() : walk.kept()) {
            if (stride.start() != expected) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(stride);
            expected = bothFeet ? stride.start() + stride.length() / 2 : stride.end();
        }
        return runs;
    }

    /** Adjusting variance is the spread about the rising diagonal, and resulting variance about the falling one. */
    private Plot plot(List<Pair> pairs, double lag, String unit) {
        double[] x = combined(pairs, 0);
        double[] y = pairs.stream().mapToDouble(Pair::later).toArray();
        double meanX = Moments.mean(x);
        double meanY = Moments.mean(y);
        double reach = pairs.stream()
                .mapToDouble(pair -> Math.max(Math.abs(pair.first() - meanX), Math.abs(pair.later() - meanY)))
                .max()
                .orElseThrow();
        double[] across = {meanX - reach, meanX + reach};
        return new Plot(
                "Lag " + Digits.plain(lag),
                Plot.Axis.of(Words.withUnit(Words.heading(of) + ", stride i", unit)),
                Plot.Axis.of(Words.withUnit(Words.heading(of) + ", stride i + " + Digits.plain(lag), unit)),
                List.of(
                        Plot.Series.of(
                                Plot.Mark.LINE, Plot.Series.NEUTRAL, "Constant difference", across, new double[] {
                                    meanY - reach, meanY + reach
                                }),
                        Plot.Series.of(
                                Plot.Mark.DASHED_LINE, Plot.Series.NEUTRAL, "Constant sum", across, new double[] {
                                    meanY + reach, meanY - reach
                                }),
                        Plot.Series.of(Plot.Mark.DOTS, 0, "Pairs of strides", x, y)));
    }

    @Override
    public String methods(Tense tense) {
        return "The " + Words.spaced(of) + " of a stride " + tense.was() + " paired with that at a lag of "
                + Words.or(lags.stream().map(Digits::plain).toList())
                + (lags.equals(List.of(1.0)) ? " stride" : " strides") + (halves() ? ", using both feet" : "")
                + ", with a pair starting every "
                + (advance == 1 ? "stride" : Digits.plain(advance) + " strides")
                + joinWords()
                + ". The adjusting variance is that of the pairs' differences, the resulting variance that of their sums, and the ratio is the first over the second "
                + LAESSOE + ".";
    }

    private String joinWords() {
        String unbroken = " in each unbroken run of strides";
        if (atJoins == Joins.STOP || lags.stream().allMatch(this::needsBothFeet)) {
            return unbroken;
        }
        return " in the analysed strides, joined end to end" + (halves() ? ", or for half strides" + unbroken : "");
    }

    @Override
    public List<Citation> citations() {
        return List.of(LAESSOE);
    }
}
