package org.gaitbook.analyses.precision;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.stats.PowerCurve;

/**
 * The row, sentence and curve of a required sample size, whatever it is for.
 *
 * @param dropout the share of those enrolled who are expected to give no complete data
 */
record SizeReport(SizeGoal goal, double dropout, Layout table, FindingBuilder builder) {

    static final Statistic EFFECT = new Statistic("effect", "Effect size", Statistic.Format.TEST);
    static final Statistic POWER = new Statistic("power", "Power", Statistic.Format.BOUNDED);
    static final Statistic N = new Statistic("n", "Required n", Statistic.Format.COUNT);
    static final Statistic N_ENROL = new Statistic("n_enrol", "To enrol", Statistic.Format.COUNT);
    private static final Statistic N_TOTAL = new Statistic("n_total", "Required in all", Statistic.Format.COUNT);
    private static final Statistic N_ENROL_TOTAL =
            new Statistic("n_enrol_total", "To enrol in all", Statistic.Format.COUNT);
    private static final int CURVE_STEPS = 40;

    /** The columns of the sizes. */
    static List<Statistic> sizes(SizeGoal goal, double dropout) {
        List<Statistic> sizes = new ArrayList<>(goal.groups() > 1 ? List.of(N, N_TOTAL) : List.of(N));
        if (dropout > 0) {
            sizes.addAll(goal.groups() > 1 ? List.of(N_ENROL, N_ENROL_TOTAL) : List.of(N_ENROL));
        }
        return sizes;
    }

    /** "80%". */
    static String percent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    /** Finds and reports the size that reaches a power, in a row that the caller may add to. */
    FindingBuilder.Entry powered(Term term, String purpose, double effect, PowerCurve curve, double power) {
        int n = curve.sampleSize(power);
        draw(term, "power", n, 2, power, curve::at);
        return sized(builder.row(table, term).put(EFFECT, effect), purpose, n).put(POWER, curve.at(n));
    }

    /** Puts the sizes into a row, and says them after a {@code purpose} such as "To detect d = 0.5". */
    FindingBuilder.Entry sized(FindingBuilder.Entry row, String purpose, int n) {
        builder.say(purpose + ", n = " + n + " participants are needed" + inGroups(n) + ".");
        row.put(N, n).put(N_TOTAL, (double) n * goal.groups());
        if (dropout > 0) {
            // In decimals, since 21 / (1 − 0.3) is a little above 30 in binary.
            long enrol = BigDecimal.valueOf(n)
                    .divide(BigDecimal.ONE.subtract(BigDecimal.valueOf(dropout)), 0, RoundingMode.CEILING)
                    .longValueExact();
            builder.say("Allowing for " + percent(dropout) + " dropout, " + enrol + " must be enrolled"
                    + inGroups(enrol) + ".");
            row.put(N_ENROL, (double) enrol).put(N_ENROL_TOTAL, (double) enrol * goal.groups());
        }
        return row;
    }

    private String inGroups(long n) {
        return goal.groups() > 1 ? " in each group (" + n * goal.groups() + " in all)" : "";
    }

    /** Draws a quantity from the sample size {@code from} up to twice the required n. */
    void draw(Term term, String quantity, int n, int from, double sought, IntToDoubleFunction curve) {
        List<Plot.Point> points = IntStream.rangeClosed(0, CURVE_STEPS)
                .map(step -> Math.max(from, 2 * n * step / CURVE_STEPS))
                .distinct()
                .mapToObj(size -> Plot.Point.at(size, curve.applyAsDouble(size)))
                .toList();
        builder.plot(
                Words.capital(quantity) + " by sample size" + (dropout > 0 ? " after dropout" : "")
                        + ", with the required sample marked and a line at the " + quantity + " sought",
                new Plot(
                        term.words(),
                        Plot.Axis.of(goal.groups() > 1 ? "Participants in each group" : "Participants"),
                        Plot.Axis.of(Words.capital(quantity)),
                        List.of(
                                new Plot.Series(
                                        Plot.Mark.HORIZONTAL_RULES,
                                        Plot.Series.NEUTRAL,
                                        "",
                                        List.of(Plot.Point.at(n, sought))),
                                new Plot.Series(Plot.Mark.LINE, 0, "", points),
                                new Plot.Series(
                                        Plot.Mark.MARKERS, 0, "", List.of(Plot.Point.at(n, curve.applyAsDouble(n)))))));
    }
}
