package org.gaitbook.analyses.precision;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.RequiredSize;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.TTestPower;
import org.jspecify.annotations.Nullable;

/** The fewest participants with whom a test reaches a power, or an estimate a precision.  */
@Type(
        name = "sample_size",
        meaning = "The sample size that a t test, a mixed ANOVA's interaction or a precise ICC needs.")
public record SampleSize(
        @Key("The planned test; mixed_anova is its interaction, and icc the width of an ICC's interval.")
        Planned test,

        @Key(
                value =
                        "The effect to detect, as Cohen's d; for paired_t, the mean difference over the SD of the differences; for mixed_anova, Cohen's f as in G*Power 3.",
                min = -100,
                max = 100)
        @Nullable
        Double effect,

        @Key(
                value = "For a t test, in place of 'effect': uses the effect observed between this factor's levels.",
                refers = Refers.FACTOR)
        @Nullable
        String factor,

        @Key(value = "The power to reach.", otherwise = "0.8", above = 0, max = 0.9999)
        double power,

        @Key(
                value = "Whether the planned test is two-sided, or looks only for a positive or a negative effect.",
                otherwise = "two_sided")
        Alternative alternative,

        @Key(value = "For mixed_anova: the number of groups.", min = 2, max = 100) @Nullable
        Integer groups,

        @Key(
                value = "For mixed_anova and icc: the number of repeated measurements of each participant.",
                min = 2,
                max = 1000)
        @Nullable
        Integer measurements,

        @Key(value = "For mixed_anova: the correlation between the repeated measurements.", above = -1, below = 1)
        @Nullable
        Double correlation,

        @Key(value = "For mixed_anova: the expected correction for sphericity. Left out, it is 1.", above = 0, max = 1)
        @Nullable
        Double epsilon,

        @Key(value = "For icc: the expected ICC of a single measurement.", min = 0, below = 1) @Nullable
        Double icc,

        @Key(value = "For icc: the width sought, from the interval's lower limit to its upper.", above = 0, below = 1)
        @Nullable
        Double width,

        @Key(value = "The share of those enrolled who are expected to drop out, such as 0.15.", min = 0, max = 0.95)
        @Nullable
        Double dropout)
        implements Analysis, Checked {

    public enum Planned {
        PAIRED_T,
        STUDENT_T,
        WELCH_T,
        MIXED_ANOVA,
        ICC
    }

    private static final double USUAL_POWER = 0.8;

    @Override
    public void check(Faults faults) {
        switch (test) {
            case MIXED_ANOVA -> {
                checkKeys(
                        List.of("effect", "groups", "measurements", "correlation"),
                        List.of("epsilon", "power"),
                        faults);
                checkInteraction(faults);
            }
            case ICC -> checkKeys(List.of("icc", "measurements", "width"), List.of(), faults);
            default -> {
                checkKeys(List.of(), List.of("effect", "factor", "power", "alternative"), faults);
                checkTTest(faults);
            }
        }
    }

    /** A key at its default counts as left out, since a locked protocol has every default filled in. */
    private void checkKeys(List<String> needed, List<String> optional, Faults faults) {
        List<Map.Entry<String, Boolean>> given = List.of(
                Map.entry("effect", effect != null),
                Map.entry("factor", factor != null),
                Map.entry("power", power != USUAL_POWER),
                Map.entry("alternative", alternative != Alternative.TWO_SIDED),
                Map.entry("groups", groups != null),
                Map.entry("measurements", measurements != null),
                Map.entry("correlation", correlation != null),
                Map.entry("epsilon", epsilon != null),
                Map.entry("icc", icc != null),
                Map.entry("width", width != null));
        String subject = "a sample size for " + Scalars.word(test);
        for (Map.Entry<String, Boolean> each : given) {
            String key = each.getKey();
            if (needed.contains(key)) {
                faults.addIf(!each.getValue(), key, subject + " needs '" + key + "'. Add it");
            } else if (!optional.contains(key)) {
                faults.addIf(each.getValue(), key, subject + " does not use '" + key + "'. Remove it");
            }
        }
    }

    private void checkInteraction(Faults faults) {
        faults.addIf(
                effect != null && effect <= 0, "effect", "Cohen's f is above 0. Give the smallest effect that matters");
        if (measurements == null) {
            return;
        }
        int df = measurements - 1;
        String bound = df == 1 ? "1" : "1/" + df;
        faults.addIf(
                epsilon != null && epsilon * df < 1 - 1e-9,
                "epsilon",
                "with " + measurements + " measurements, epsilon cannot be below " + bound
                        + ". Raise it, or remove it");
        faults.addIf(
                correlation != null && correlation * df <= -1,
                "correlation",
                measurements + " measurements cannot all have a correlation as low as −" + bound + ". Raise it");
    }

    private void checkTTest(Faults faults) {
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
            boolean paired = test == Planned.PAIRED_T;
            faults.addIf(
                    design.factor(factor).between() == paired,
                    "test",
                    "'" + factor
                            + (paired
                                    ? "' is a group, so its values are not paired. Use welch_t or student_t"
                                    : "' is a condition, so its values are paired. Use paired_t"));
        }
    }

    private SizeGoal goal() {
        return switch (test) {
            case PAIRED_T, STUDENT_T, WELCH_T -> new TTestGoal(test, effect, factor, power, alternative);
            case MIXED_ANOVA ->
                new InteractionGoal(
                        Objects.requireNonNull(groups),
                        Objects.requireNonNull(measurements),
                        Objects.requireNonNull(effect),
                        Objects.requireNonNull(correlation),
                        Objects.requireNonNullElse(epsilon, 1.0),
                        power);
            case ICC ->
                new IccGoal(
                        Objects.requireNonNull(icc),
                        Objects.requireNonNull(measurements),
                        Objects.requireNonNull(width));
        };
    }

    private double lost() {
        return Objects.requireNonNullElse(dropout, 0.0);
    }

    @Override
    public boolean needsData() {
        return factor != null;
    }

    @Override
    public String label() {
        return "Sample size for " + goal().words();
    }

    @Override
    public List<String> factors() {
        return factor == null ? List.of() : List.of(factor);
    }

    private Layout table() {
        SizeGoal goal = goal();
        return new Layout(
                "",
                label(),
                factor == null ? "" : "Contrast",
                Stream.of(goal.assumed(), SizeReport.sizes(goal, lost()), List.of(goal.reached()))
                        .flatMap(List::stream)
                        .toList(),
                goal.note() + (lost() > 0 ? ", after dropout" : ", with no allowance for dropout") + "; the "
                        + Words.lowercase(goal.reached().heading()) + " is that reached with it.");
    }

    @Override
    public Optional<RequiredSize> requiredSize(Finding.Row row) {
        return Optional.ofNullable(row.values().get(lost() > 0 ? SizeReport.N_ENROL : SizeReport.N))
                .map(n -> new RequiredSize(n.intValue(), goal().groups(), lost() > 0, test != Planned.ICC));
    }

    @Override
    public List<Layout> layouts() {
        return List.of(table());
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        goal().solve(sample, new SizeReport(goal(), lost(), table(), builder));
    }

    @Override
    public String methods(Tense tense) {
        return goal().methods(tense)
                + (lost() > 0
                        ? " To allow for " + SizeReport.percent(lost()) + " dropout, the number"
                                + (goal().groups() > 1 ? " in each group " : " ") + tense.was() + " divided by 1 − "
                                + Digits.plain(lost()) + " and rounded up."
                        : "");
    }

    @Override
    public List<Citation> citations() {
        return goal().citations();
    }
}
