package org.gaitbook.analyses.precision;

import java.util.List;
import java.util.Objects;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.LevelPair;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Tense;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.EffectSize;
import org.gaitbook.stats.TTestPower;
import org.gaitbook.stats.TTests;
import org.jspecify.annotations.Nullable;

/** The power of a t test, for a stated {@code effect} or for those observed between the levels of {@code factor}. */
record TTestGoal(
        SampleSize.Planned test,
        @Nullable Double effect,
        @Nullable String factor,
        double power,
        Alternative alternative)
        implements SizeGoal {

    private static final Statistic N_OBSERVED = new Statistic("n_observed", "Observed in n", Statistic.Format.COUNT);
    private static final String UNCERTAIN =
            "An observed effect is uncertain, and too large on average if it was chosen for being significant, so the sample size may be far too small.";

    private boolean paired() {
        return test == SampleSize.Planned.PAIRED_T;
    }

    private String symbol() {
        return paired() ? "dz" : "d";
    }

    @Override
    public String words() {
        return paired() ? "a paired t test" : "two groups";
    }

    @Override
    public int groups() {
        return paired() ? 1 : 2;
    }

    @Override
    public List<Statistic> assumed() {
        return List.of(SizeReport.EFFECT, N_OBSERVED);
    }

    @Override
    public Statistic reached() {
        return SizeReport.POWER;
    }

    @Override
    public String note() {
        return "The effect size is Cohen's " + symbol() + ". The required n is "
                + (paired() ? "the number of participants with both values" : "for each group");
    }

    @Override
    public void solve(AnalysisData sample, SizeReport report) {
        if (effect != null) {
            plan(effect, Term.NONE, symbol() + " = " + Digits.plain(effect).replace('-', '−'), sample, report);
            return;
        }
        FindingBuilder builder = report.builder();
        for (LevelPair pair : LevelPair.all(sample, Objects.requireNonNull(factor), builder)) {
            try {
                EffectSize d = observed(pair, sample);
                String words = "the observed effect " + pair.term().words() + " (" + symbol() + " = "
                        + Digits.fixed(d.value(), 2) + ", " + Digits.confidence(sample.alpha()) + " CI ["
                        + Digits.fixed(d.interval().low(), 2) + ", "
                        + Digits.fixed(d.interval().high(), 2) + "], " + pair.count() + ")";
                plan(d.value(), pair.term(), words, sample, report)
                        .put(N_OBSERVED, pair.later().length + (paired() ? 0 : pair.earlier().length));
                builder.note(UNCERTAIN);
                builder.say(
                        d.interval().low() <= 0 && d.interval().high() >= 0
                                ? "This is uncertain: the interval includes no effect, for which no sample is large enough."
                                : "This is uncertain: the true effect may be smaller, and need more.");
            } catch (Undefined e) {
                builder.notComputed(report.table(), pair.term(), e.reason());
            }
        }
    }

    private EffectSize observed(LevelPair pair, AnalysisData sample) {
        TTests tests = new TTests(Alternative.TWO_SIDED, sample.confidence());
        if (paired()) {
            return tests.paired(pair.earlier(), pair.later()).cohensD();
        }
        return test == SampleSize.Planned.WELCH_T
                ? tests.welch(pair.earlier(), pair.later()).cohensD()
                : tests.student(pair.earlier(), pair.later()).cohensD();
    }

    private FindingBuilder.Entry plan(double d, Term term, String effectWords, AnalysisData sample, SizeReport report) {
        String purpose = "To detect " + effectWords + " with " + SizeReport.percent(power) + " power in a "
                + testWords() + " at α = " + Digits.alpha(sample.alpha());
        return report.powered(term, purpose, d, new TTestPower(paired(), d, alternative, sample.alpha()), power);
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
        return "The smallest sample that gives a " + testWords() + " " + SizeReport.percent(power) + " power for "
                + source
                + " " + tense.was() + " calculated from the noncentral t distribution"
                + (paired() ? "." : ", assuming groups of equal size and variance.");
    }
}
