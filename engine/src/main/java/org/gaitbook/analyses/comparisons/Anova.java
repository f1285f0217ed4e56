package org.gaitbook.analyses.comparisons;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Citations;
import org.gaitbook.analyses.FactorCoding;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.PlannedTerms;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Statistic.Format;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.protocol.WordOrNamed;
import org.gaitbook.stats.Attempt;
import org.gaitbook.stats.Correction;
import org.gaitbook.stats.Interval;
import org.gaitbook.stats.anova.PartialEtaSquared;
import org.gaitbook.stats.anova.RepeatedMeasuresAnova;
import org.gaitbook.stats.anova.RepeatedMeasuresAnova.FTest;
import org.gaitbook.stats.anova.Sphericity;
import org.jspecify.annotations.Nullable;

/** Analysis of variance for any design, as R's afex: type III sums of squares, on complete participants. */
@Type(name = "anova", meaning = "Between-participant, repeated-measures or mixed analysis of variance.")
public record Anova(
        @Key(value = "The group factors.", otherwise = "[]", refers = Refers.GROUP)
        List<String> between,

        @Key(value = "The repeated factors.", otherwise = "[]", refers = Refers.CONDITION)
        List<String> within,

        @Key(
                value = "The correction that the report uses where a term has more than one within-participant"
                        + " degree of freedom. The result files hold all.",
                otherwise = "greenhouse_geisser")
        SphericityCorrection sphericity,

        @Key("Comparisons of all pairs of cells.") @Nullable Posthoc posthoc,

        @Key(
                value = "Planned contrasts of each named factor: polynomial trends, or names, each with a weight for"
                        + " every level. The weights sum to zero.",
                refers = Refers.FACTOR)
        @Nullable
        Map<String, WordOrNamed<ContrastSet, List<Weight>>> contrasts)
        implements Analysis {

    public enum SphericityCorrection {
        GREENHOUSE_GEISSER,
        HUYNH_FELDT,
        NONE
    }

    public enum ContrastSet {
        POLYNOMIAL
    }

    private static final Citation LECOUTRE = new Citation(
            "Lecoutre, 1991",
            "Lecoutre, B. (1991). A correction for the ε approximate test in repeated measures designs with two or more independent groups. Journal of Educational Statistics, 16(4), 371–372.");
    private static final Statistic F = new Statistic("F", "F", Format.TEST);
    private static final Statistic DF1 = new Statistic("df1", "df₁", Format.COUNT);
    private static final Statistic DF2 = new Statistic("df2", "df₂", Format.COUNT);
    private static final Statistic PARTIAL = new Statistic("eta2_partial", "Partial η²", Format.BOUNDED);
    private static final Statistic PARTIAL_LOW = new Statistic("eta2_partial_ci_low", "Lower", Format.BOUNDED);
    private static final Statistic PARTIAL_HIGH = new Statistic("eta2_partial_ci_high", "Upper", Format.BOUNDED);
    private static final Statistic GENERALIZED = new Statistic("eta2_generalized", "Gen. η²", Format.BOUNDED);
    private static final Statistic MAUCHLY_W = new Statistic("mauchly_w", "Mauchly W", Format.BOUNDED);
    private static final Statistic MAUCHLY_P = new Statistic("mauchly_p", "Mauchly p", Format.PROBABILITY);
    private static final Statistic EPSILON_GG = new Statistic("epsilon_gg", "ε", Format.BOUNDED);
    private static final Statistic P_GG = new Statistic("p_gg", "Corrected p", Format.PROBABILITY);
    private static final Statistic EPSILON_HF = new Statistic("epsilon_hf", "ε", Format.BOUNDED);
    private static final Statistic P_HF = new Statistic("p_hf", "Corrected p", Format.PROBABILITY);

    @Override
    public String label() {
        return "Analysis of variance: " + Term.effect(factors()).words();
    }

    @Override
    public List<String> factors() {
        return Stream.concat(between.stream(), within.stream()).toList();
    }

    @Override
    public List<String> compared() {
        return posthoc == null ? List.of() : posthoc.compare();
    }

    @Override
    public boolean asksForCorrection() {
        return posthoc != null && posthoc.correction() != Correction.HOLM;
    }

    @Override
    public Optional<PlannedTerms> terms(PlannedTerms.Levels levels) {
        PlannedTerms effects = levels.effects(factors(), compared());
        Stream<String> planned = planned().stream()
                .flatMap(each -> each
                        .terms(levels.entry()
                                .levels(levels.design(), each.factor())
                                .size())
                        .stream())
                .map(Term::name);
        return Optional.of(new PlannedTerms(
                effects.main(),
                Stream.concat(effects.further().stream(), planned).toList()));
    }

    private List<Contrasts> planned() {
        return contrasts == null
                ? List.of()
                : contrasts.entrySet().stream()
                        .map(each -> new Contrasts(each.getKey(), each.getValue()))
                        .toList();
    }

    @Override
    public List<String> leftOutOfEffectSize(Finding finding) {
        return finding.leftOut();
    }

    @Override
    public List<Layout> layouts() {
        List<Layout> layouts = new ArrayList<>(List.of(table()));
        if (!planned().isEmpty()) {
            layouts.add(Contrasts.TABLE);
        }
        if (posthoc != null) {
            layouts.add(posthoc.table());
        }
        return List.copyOf(layouts);
    }

    private Layout table() {
        List<Statistic> shown = new ArrayList<>(List.of(Statistic.N, F, DF1, DF2, Statistic.P, MAUCHLY_P));
        shown.addAll(
                switch (sphericity) {
                    case GREENHOUSE_GEISSER -> List.of(EPSILON_GG, P_GG);
                    case HUYNH_FELDT -> List.of(EPSILON_HF, P_HF);
                    case NONE -> List.<Statistic>of();
                });
        shown.addAll(List.of(PARTIAL, GENERALIZED));
        return new Layout(
                "",
                "Analysis of variance",
                "Effect",
                shown,
                "Type III sums of squares; df and p are uncorrected. Gen. η² is generalised η².");
    }

    @Override
    public void check(Design design, Faults faults) {
        if (factors().isEmpty()) {
            faults.add("the ANOVA has no factor. Add 'between' or 'within'");
        }
        faults.addIf(
                posthoc != null && (compared().isEmpty() || !factors().containsAll(compared())),
                "posthoc",
                "'compare' must name factors of this ANOVA. Use some of: " + String.join(", ", factors()));
    }

    @Override
    public void checkLevels(Function<String, List<String>> levels, Faults faults) {
        for (Contrasts each : planned()) {
            if (factors().contains(each.factor())) {
                each.check(levels.apply(each.factor()), faults);
            } else {
                faults.add(
                        "contrasts",
                        "'" + each.factor()
                                + "' is not a factor of this ANOVA. Add it to 'between' or 'within', or remove its contrasts");
            }
        }
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        AnalysisData.Complete data = sample.complete(within);
        builder.leftOut(data.leftOut());
        FactorCoding groups = new FactorCoding(sample, between);
        RepeatedMeasuresAnova model = RepeatedMeasuresAnova.fit(
                groups.sizes(),
                new FactorCoding(sample, within).sizes(),
                data.cases().stream()
                        .map(each -> new RepeatedMeasuresAnova.Participant(
                                groups.indices(each.participant().groups()), each.values()))
                        .toList(),
                levels -> groups.cell(levels).words());
        builder.say("The analysis had n = " + model.participants() + ".");
        Map<Cell, Double> means = MainEffect.cellMeans(data, between, sample.cells(within));
        for (RepeatedMeasuresAnova.Term fitted : model.terms()) {
            List<String> names = fitted.factors().stream().map(factors()::get).toList();
            Term term = Term.effect(names);
            fitted.test().whyNot().ifPresent(reason -> builder.notComputed(table(), term, reason));
            fitted.test().optional().ifPresent(test -> {
                Attempt<Interval> size = Attempt.of(
                        () -> PartialEtaSquared.interval(test.f(), fitted.df1(), fitted.df2(), sample.confidence()));
                FindingBuilder.Entry row = builder.row(table(), term).put(Statistic.N, model.participants());
                record(row, fitted, test);
                row.attempt(
                        "The interval of partial η²",
                        r -> r.put(PARTIAL_LOW, size.get().low())
                                .put(PARTIAL_HIGH, size.get().high()));
                tell(term, fitted, test, size.optional(), sample.alpha(), builder)
                        .filter(p -> p < sample.alpha())
                        .ifPresent(p -> {
                            MainEffect effect = MainEffect.of(names, means, test.eta2Partial(), sample);
                            builder.headline(term, effect.finding(), effect.size(), Digits.pEquals(p));
                        });
            });
        }
        planned().forEach(each -> each.run(model, factors().indexOf(each.factor()), sample, builder));
        if (posthoc != null) {
            posthoc.run(model, factors(), sample, builder);
        }
    }

    private static void record(FindingBuilder.Entry row, RepeatedMeasuresAnova.Term fitted, FTest test) {
        row.put(F, test.f())
                .put(DF1, fitted.df1())
                .put(DF2, fitted.df2())
                .put(Statistic.P, test.p())
                .put(PARTIAL, test.eta2Partial())
                .put(GENERALIZED, test.eta2Generalized());
        test.sphericity()
                .ifPresent(s -> row.attempt(
                                "Mauchly's test",
                                r -> r.put(MAUCHLY_W, s.mauchly().get().w())
                                        .put(MAUCHLY_P, s.mauchly().get().p()))
                        .put(EPSILON_GG, s.greenhouseGeisser().epsilon())
                        .put(P_GG, s.greenhouseGeisser().p())
                        .attempt(
                                "Huynh–Feldt correction",
                                r -> r.put(EPSILON_HF, s.huynhFeldt().get().epsilon())
                                        .put(P_HF, s.huynhFeldt().get().p())));
    }

    /** Says the result, and returns the p value that decides. */
    private Optional<Double> tell(
            Term term,
            RepeatedMeasuresAnova.Term fitted,
            FTest test,
            Optional<Interval> size,
            double alpha,
            FindingBuilder builder) {
        Optional<Sphericity> correctable = test.sphericity().filter(s -> sphericity != SphericityCorrection.NONE);
        Attempt<Sphericity.Corrected> reported = Attempt.of(() -> correctable
                .map(s -> sphericity == SphericityCorrection.HUYNH_FELDT
                        ? s.huynhFeldt().get()
                        : s.greenhouseGeisser())
                .orElse(new Sphericity.Corrected(1, fitted.df1(), fitted.df2(), test.p())));
        String effect = fitted.factors().size() > 1 ? term.words() + " interaction" : "effect of " + term.words();
        reported.whyNot()
                .ifPresent(reason -> builder.say("The corrected " + effect + " was not computed: " + reason + "."));
        reported.optional().ifPresent(result -> {
            builder.say("The " + effect + " was " + (result.p() < alpha ? "" : "not ") + "significant, F("
                    + Digits.brief(result.df1()) + ", " + Digits.brief(result.df2()) + ") = "
                    + Digits.fixed(test.f(), 2) + ", "
                    + Digits.pEquals(result.p()) + (correctable.isPresent() ? " (" + correctionName() + ")" : "")
                    + ", partial η² " + Digits.share(test.eta2Partial())
                    + size.map(limits -> ", " + Digits.confidence(alpha) + " CI [" + Digits.bounded(limits.low(), 2)
                                    + ", " + Digits.bounded(limits.high(), 2) + "]")
                            .orElse("")
                    + ".");
        });
        return reported.optional().map(Sphericity.Corrected::p);
    }

    @Override
    public OptionalDouble reportedP(Finding.Row row) {
        if (sphericity == SphericityCorrection.NONE || row.value(P_GG).isEmpty()) {
            return Analysis.super.reportedP(row);
        }
        return row.value(sphericity == SphericityCorrection.HUYNH_FELDT ? P_HF : P_GG);
    }

    /** Without groups, Lecoutre's ε equals that of Huynh and Feldt. */
    private boolean usesLecoutre() {
        return sphericity == SphericityCorrection.HUYNH_FELDT && !between.isEmpty() && !within.isEmpty();
    }

    @Override
    public List<Citation> citations() {
        return Stream.concat(Analysis.super.citations().stream(), usesLecoutre() ? Stream.of(LECOUTRE) : Stream.empty())
                .toList();
    }

    private String correctionName() {
        return sphericity == SphericityCorrection.HUYNH_FELDT ? "Huynh–Feldt" : "Greenhouse–Geisser";
    }

    @Override
    public String methods(Tense tense) {
        List<String> roles = new ArrayList<>();
        if (!between.isEmpty()) {
            roles.add(Words.spaced(Words.and(between)) + " between participants");
        }
        if (!within.isEmpty()) {
            roles.add(Words.spaced(Words.and(within)) + " within participants");
        }
        String correction = sphericity == SphericityCorrection.NONE
                ? " No correction for sphericity " + tense.was() + " applied."
                : " Any term with more than one within-participant degree of freedom " + tense.was() + " given the "
                        + correctionName()
                        + " correction "
                        + (sphericity == SphericityCorrection.HUYNH_FELDT
                                ? Citations.HUYNH_FELDT
                                : Citations.GREENHOUSE_GEISSER)
                        + (usesLecoutre() ? ", with ε in its corrected form for designs with groups " + LECOUTRE : "")
                        + ".";
        return "An analysis of variance with type III sums of squares " + tense.was() + " fitted, with "
                + Words.and(roles)
                + ", to the participants with complete data." + (within.isEmpty() ? "" : correction)
                + " Intervals of partial η² are from the noncentral F distribution"
                + (within.isEmpty() ? "." : ", with uncorrected degrees of freedom.")
                + contrastMethods(tense)
                + (posthoc == null ? "" : " " + posthoc.methods(tense));
    }

    private String contrastMethods(Tense tense) {
        if (planned().isEmpty()) {
            return "";
        }
        return planned().stream().map(each -> " " + each.methods(tense)).collect(Collectors.joining())
                + " Each contrast " + tense.was() + " given a two-sided t test with its own error"
                + (factors().size() > 1 ? ", on means that weight the levels of the other factors equally" : "")
                + ", and with no correction other than that of a family which names it.";
    }
}
