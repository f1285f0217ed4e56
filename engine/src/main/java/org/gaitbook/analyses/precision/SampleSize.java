package org.gaitbook.analyses.precision;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.LevelPair;
import org.gaitbook.analyses.RequiredSize;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.EffectSize;
import org.gaitbook.stats.TTestPower;
import org.gaitbook.stats.TTests;
import org.jspecify.annotations.Nullable;

/** The fewest participants with whom a t test reaches a power, for a stated effect or for one observed in the study. */
@Type(name = "sample_size", meaning = "The sample size that a t test needs, for a stated or an observed effect.")
public record SampleSize(
        @Key("The planned test.") Planned test,

        @Key(
                value =
                        "The effect to detect, as Cohen's d; for paired_t, the mean difference over the SD of the differences.",
                min = -100,
                max = 100)
        @Nullable
        Double effect,

        @Key(
                value = "In place of 'effect': uses the effect observed between this factor's levels.",
                refers = Refers.FACTOR)
        @Nullable
        String factor,

        @Key(value = "The power to reach.", otherwise = "0.8", above = 0, max = 0.9999)
        double power,

        @Key(
                value = "Whether the planned test is two-sided, or looks only for a positive or a negative effect.",
                otherwise = "two_sided")
        Alternative alternative)
        implements Analysis, Checked {

    public enum Planned {
        PAIRED_T,
        STUDENT_T,
        WELCH_T
    }

    private static final int CURVE_STEPS = 40;
    private static final Statistic EFFECT = new Statistic("effect", "Effect size", Statistic.Format.TEST);
    private static final Statistic N_OBSERVED = new Statistic("n_observed", "Observed in n", Statistic.Format.COUNT);
    private static final Statistic N = new Statistic("n", "Required n", Statistic.Format.COUNT);
    private static final Statistic N_TOTAL = new Statistic("n_total", "Required in all", Statistic.Format.COUNT);
    private static final Statistic POWER = new Statistic("power", "Power", Statistic.Format.BOUNDED);
    private static final String UNCERTAIN =
            "An observed effect is uncertain, and too large on average if it was chosen for being significant, so the sample size may be far too small.";

    @Override
    public void check(Faults faults) {
        faults.addIf(
                (effect == null) == (factor == null),
                "effect",
                "a sample size needs either 'effect', to state the effect, or 'factor', to use the one observed. Give exactly one");
        if (effect != null) {
            faults.addIf(
                    effect == 0, "effect", "no sample detects an effect of 0. Give the smallest effect that matters");
            faults.addIf(
                    TTestPower.opposed(effect, alternative),
                    "alternative",
                    "'effect' is in the direction opposite to 'alternative'. Use greater for a positive effect and less for a negative one");
        }
    }

    @Override
    public void check(Design design, Faults faults) {
        if (factor != null) {
            faults.addIf(
                    design.factor(factor).between() == paired(),
                    "test",
                    "'" + factor
                            + (paired()
                                    ? "' is a group, so its values are not paired. Use welch_t or student_t"
                                    : "' is a condition, so its values are paired. Use paired_t"));
        }
    }

    private boolean paired() {
        return test == Planned.PAIRED_T;
    }

    private String symbol() {
        return paired() ? "dz" : "d";
    }

    @Override
    public boolean needsData() {
        return effect == null;
    }

    @Override
    public String label() {
        return "Sample size for " + (paired() ? "a paired t test" : "two groups");
    }

    @Override
    public List<String> factors() {
        return factor == null ? List.of() : List.of(factor);
    }

    private Layout table() {
        return new Layout(
                "",
                label(),
                factor == null ? "" : "Contrast",
                paired() ? List.of(EFFECT, N_OBSERVED, N, POWER) : List.of(EFFECT, N_OBSERVED, N, N_TOTAL, POWER),
                "The effect size is Cohen's " + symbol() + ". The required n is "
                        + (paired() ? "the number of participants with both values" : "for each group")
                        + ", with no allowance for dropout; the power is that reached with it.");
    }

    @Override
    public Optional<RequiredSize> requiredSize(Finding.Row row) {
        return Optional.ofNullable(row.values().get(N)).map(n -> new RequiredSize(n.intValue(), !paired()));
    }

    @Override
    public List<Layout> layouts() {
        return List.of(table());
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        if (effect != null) {
            plan(effect, Term.NONE, symbol() + " = " + Digits.plain(effect).replace('-', '−'), sample, builder);
            return;
        }
        for (LevelPair pair : LevelPair.all(sample, Objects.requireNonNull(factor), builder)) {
            try {
                EffectSize d = observed(pair, sample);
                String words = "the observed effect " + pair.term().words() + " (" + symbol() + " = "
                        + Digits.fixed(d.value(), 2) + ", " + Digits.confidence(sample.alpha()) + " CI ["
                        + Digits.fixed(d.interval().low(), 2) + ", "
                        + Digits.fixed(d.interval().high(), 2) + "], " + pair.count() + ")";
                plan(d.value(), pair.term(), words, sample, builder)
                        .put(N_OBSERVED, pair.later().length + (paired() ? 0 : pair.earlier().length));
                builder.note(UNCERTAIN);
                builder.say(
                        d.interval().low() <= 0 && d.interval().high() >= 0
                                ? "This is uncertain: the interval includes no effect, for which no sample is large enough."
                                : "This is uncertain: the true effect may be smaller, and need more.");
            } catch (Undefined e) {
                builder.notComputed(table(), pair.term(), e.reason());
            }
        }
    }

    private EffectSize observed(LevelPair pair, AnalysisData sample) {
        TTests tests = new TTests(Alternative.TWO_SIDED, sample.confidence());
        return switch (test) {
            case PAIRED_T -> tests.paired(pair.earlier(), pair.later()).cohensD();
            case STUDENT_T -> tests.student(pair.earlier(), pair.later()).cohensD();
            case WELCH_T -> tests.welch(pair.earlier(), pair.later()).cohensD();
        };
    }

    private FindingBuilder.Entry plan(
            double d, Term term, String effectWords, AnalysisData sample, FindingBuilder builder) {
        TTestPower curve = new TTestPower(paired(), d, alternative, sample.alpha());
        int n = curve.sampleSize(power);
        builder.say("To detect " + effectWords + " with " + percent() + " power in a " + testWords() + " at α = "
                + Digits.alpha(sample.alpha()) + ", n = " + n + " participants are needed"
                + (paired() ? "." : " in each group (" + 2 * n + " in all)."));
        List<Plot.Point> points = IntStream.rangeClosed(0, CURVE_STEPS)
                .map(step -> Math.max(2, 2 * n * step / CURVE_STEPS))
                .distinct()
                .mapToObj(size -> Plot.Point.at(size, curve.at(size)))
                .toList();
        builder.plot(
                "Power by sample size, with the required sample marked and a line at the power sought",
                new Plot(
                        term.words(),
                        Plot.Axis.of(paired() ? "Participants" : "Participants in each group"),
                        Plot.Axis.of("Power"),
                        List.of(
                                new Plot.Series(
                                        Plot.Mark.HORIZONTAL_RULES,
                                        Plot.Series.NEUTRAL,
                                        "",
                                        List.of(Plot.Point.at(n, power))),
                                new Plot.Series(Plot.Mark.LINE, 0, "", points),
                                new Plot.Series(Plot.Mark.MARKERS, 0, "", List.of(Plot.Point.at(n, curve.at(n)))))));
        return builder.row(table(), term)
                .put(EFFECT, d)
                .put(N, n)
                .put(N_TOTAL, paired() ? n : 2 * n)
                .put(POWER, curve.at(n));
    }

    private String percent() {
        return BigDecimal.valueOf(power).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    private String testWords() {
        return (alternative == Alternative.TWO_SIDED ? "two-sided " : "one-sided ")
                + (paired() ? "paired t test" : "t test of two groups");
    }

    @Override
    public String methods(Tense tense) {
        String source = effect != null
                ? "an effect of " + symbol() + " = " + Digits.plain(effect).replace('-', '−')
                : "the effect (Cohen's " + symbol() + ") observed between the levels of "
                        + Words.spaced(Objects.requireNonNull(factor));
        return "The smallest sample that gives a " + testWords() + " " + percent() + " power for " + source
                + " " + tense.was() + " calculated from the noncentral t distribution"
                + (paired() ? "." : ", assuming groups of equal size and variance.");
    }
}
