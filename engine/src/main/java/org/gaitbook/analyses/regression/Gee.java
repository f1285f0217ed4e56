package org.gaitbook.analyses.regression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.PlannedTerms;
import org.gaitbook.analyses.Question;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.regression.EstimatingEquations.Wald;
import org.gaitbook.stats.regression.EstimatingEquations.WorkingCorrelation;

/** Regression on repeated measures by generalised estimating equations, as R's geepack. */
@Type(name = "gee", meaning = "Regression on repeated measures by generalised estimating equations.")
public record Gee(
        @Key(
                value = "Factors, other outcomes or participant/NAME. A number may have a power, as in speed^2.",
                refers = Refers.PREDICTOR)
        List<String> predictors,

        @Key(value = "Interactions of the predictors, as in group:speed.", otherwise = "[]")
        List<String> interactions,

        @Key(value = "The working correlation of one participant's values.", otherwise = "independence")
        WorkingCorrelation correlation,

        @Key(
                value = "Factors to take as categories although all their levels are numbers.",
                otherwise = "[]",
                refers = Refers.FACTOR)
        List<String> categorical,

        @Key(
                value = "Conditions that are not predictors, whose values stay apart instead of being averaged.",
                otherwise = "[]",
                refers = Refers.CONDITION)
        List<String> within,

        @Key(
                value =
                        "Predictors or interactions to test in this order, each being dropped if it is not significant.",
                otherwise = "[]")
        List<String> dropIfNotSignificant)
        implements Analysis {

    /** The usual bound for uncorrected sandwich errors (Mancl and DeRouen, 2001, Biometrics 57, 126–134). */
    private static final int FEW_PARTICIPANTS = 40;

    /** A level's error rests on its own participants alone, however many the other levels have. */
    private static final int FEW_AT_A_LEVEL = 15;

    private static final Citation LIANG_ZEGER = new Citation(
            "Liang & Zeger, 1986",
            "Liang, K.-Y., & Zeger, S. L. (1986). Longitudinal data analysis using generalized linear models."
                    + " Biometrika, 73(1), 13–22.");

    private static List<Predictor> parsed(List<String> texts) {
        return texts.stream().map(Predictor::of).toList();
    }

    /** The term that the protocol writes so. */
    private GeeTerm term(String text) {
        return interactions.contains(text) ? GeeTerm.interaction(text) : new GeeTerm(List.of(Predictor.of(text)));
    }

    private List<String> written() {
        return Stream.concat(predictors.stream(), interactions.stream()).toList();
    }

    private List<GeeTerm> model() {
        return written().stream().map(this::term).toList();
    }

    private String words(List<String> texts) {
        return words(texts, List.of());
    }

    private String words(List<String> texts, List<Outcome> outcomes) {
        return Words.and(
                texts.stream().map(each -> term(each).term(outcomes).words()).toList());
    }

    @Override
    public String label() {
        return "Generalised estimating equations: " + words(written());
    }

    @Override
    public String label(OutcomeTable table) {
        return "Generalised estimating equations: "
                + Words.and(
                        model().stream().map(each -> each.term(table).words()).toList());
    }

    @Override
    public List<String> factors() {
        return Stream.concat(parsed(predictors).stream().map(Predictor::name), within.stream())
                .distinct()
                .toList();
    }

    @Override
    public List<String> otherOutcomes() {
        return parsed(predictors).stream().map(Predictor::name).toList();
    }

    @Override
    public Question question() {
        return Question.MODEL_TERM;
    }

    @Override
    public Optional<PlannedTerms> terms(PlannedTerms.Levels levels) {
        Stream<String> coefficients = model().stream().flatMap(term -> term.coefficients(levels).stream());
        return Optional.of(new PlannedTerms(
                termNames(), Stream.concat(Stream.of("intercept"), coefficients).toList()));
    }

    @Override
    public boolean isPolynomialIn(String factor) {
        return categorical.isEmpty()
                && interactions.isEmpty()
                && parsed(predictors).stream().allMatch(each -> each.name().equals(factor));
    }

    @Override
    public List<Layout> layouts() {
        return List.of(GeeFit.TABLE);
    }

    /** One test for each predictor: a category counts by its joint test. */
    @Override
    public boolean isMain(Finding.Row row) {
        return row.term().equals(Term.NONE) || termNames().contains(row.term().name());
    }

    private List<String> termNames() {
        return startingTerms(List.of()).stream().map(Term::name).toList();
    }

    @Override
    public List<Term> startingTerms(List<Outcome> outcomes) {
        return model().stream().map(each -> each.term(outcomes)).toList();
    }

    @Override
    public void check(Design design, Faults faults) {
        List<Predictor> model = parsed(predictors);
        faults.addIf(model.isEmpty(), "predictors", "the model has no predictor. Name one");
        faults.addIf(Set.copyOf(model).size() < model.size(), "predictors", "a predictor is named twice. Remove one");
        for (Predictor predictor : model) {
            String name = predictor.name();
            faults.addIf(
                    predictor.power() > 1
                            && design.names().contains(name)
                            && (categorical.contains(name)
                                    || !design.factor(name).hasNumericLevels()),
                    "predictors",
                    "'" + name + "' is taken as categories, which have no power. Remove the power, or give the factor"
                            + " numbers as levels and leave it out of 'categorical'");
        }
        categorical.forEach(name -> faults.addIf(
                !predictors.contains(name),
                "categorical",
                "'" + name + "' is not in 'predictors'. Add it there, or remove it here"));
        dropIfNotSignificant.forEach(name -> faults.addIf(
                !model().contains(term(name)),
                "drop_if_not_significant",
                "'" + name + "' is not in 'predictors'. " + Spelling.remedy(name, written())));
        GeeTerm.checkInteractions(interactions, predictors, faults);
        faults.addIf(
                correlation == WorkingCorrelation.AR1
                        && factors().stream()
                                        .filter(design.conditions()::containsKey)
                                        .count()
                                != 1,
                "correlation",
                "ar1 follows the levels of one condition. Name exactly one in 'predictors' or 'within', and put others in 'by'");
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        List<String> factors =
                sample.design().names().stream().filter(factors()::contains).toList();
        Map<String, Variable> variables = new LinkedHashMap<>();
        parsed(predictors)
                .forEach(predictor -> variables.computeIfAbsent(
                        predictor.name(), name -> Variable.named(name, categorical.contains(name), factors, sample)));
        RegressionData data = RegressionData.of(sample, factors, variables, builder);
        List<Variable> divisions = Stream.concat(
                        variables.values().stream(), model().stream().flatMap(term -> term.cells(data).stream()))
                .toList();
        divisions.forEach(variable -> requireTwoAtEachLevel(variable, data));
        GeeFit fit = GeeFit.of(data, model(), correlation);
        builder.say(data.size());
        variables.forEach((name, variable) -> builder.say(
                "The model took " + Predictor.of(name).term(sample.table()).words() + " " + variable.role() + "."));
        warn(data, divisions, builder);
        for (Outcome other : sample.table().outcomes()) {
            if (variables.containsKey(other.name()) && !factors.contains(other.name())) {
                sample.of(other).reportAveraging(factors, builder);
            }
        }
        for (String candidate : dropIfNotSignificant) {
            fit = withoutIfNotSignificant(fit, term(candidate), sample, builder);
        }
        fit.report(sample, builder);
    }

    /** A lone participant's residuals sum to zero, so the sandwich would take their level as known without error. */
    private static void requireTwoAtEachLevel(Variable variable, RegressionData data) {
        data.rarestLevel(variable)
                .filter(level -> variable instanceof Variable.Categorical && level.participants() < 2)
                .ifPresent(level -> {
                    throw new Undefined("fewer than 2 participants have values where " + level.words());
                });
    }

    private static void warn(RegressionData data, List<Variable> divisions, FindingBuilder builder) {
        String risk = " sandwich errors tend to be too small, and so do p values and intervals. Where the predictors"
                + " are factors, 'type: mixed_model' or 'type: anova' allows for a small sample.";
        if (data.participants() < FEW_PARTICIPANTS) {
            builder.caution("With fewer than " + FEW_PARTICIPANTS + " participants," + risk);
        } else {
            divisions.stream()
                    .flatMap(variable -> data.rarestLevel(variable).stream())
                    .filter(level -> level.participants() < FEW_AT_A_LEVEL)
                    .forEach(level -> builder.caution(
                            "With fewer than " + FEW_AT_A_LEVEL + " participants where " + level.words() + "," + risk));
        }
        if (data.participants() == data.observations().size()) {
            builder.note("Each participant has one value, so no correlation is estimated. 'within' keeps the values of"
                    + " a condition apart.");
        }
    }

    private GeeFit withoutIfNotSignificant(GeeFit fit, GeeTerm candidate, AnalysisData sample, FindingBuilder builder) {
        if (!fit.model().contains(candidate)) {
            return fit;
        }
        String term = candidate.term(sample.table()).words();
        Wald wald = fit.test(candidate);
        if (wald.p() < sample.alpha()) {
            return fit;
        }
        if (fit.model().stream().anyMatch(other -> other.above(candidate))) {
            builder.note("The term " + term + " was kept because a higher power of it is in the model.");
            return fit;
        }
        if (fit.model().stream().anyMatch(other -> other.includes(candidate))) {
            builder.note("The term " + term + " was kept because an interaction with it is in the model.");
            return fit;
        }
        String sentence = "The term " + term + " was not significant, " + GeeFit.text(wald)
                + ", so it was dropped and the model was fitted again to the same values.";
        builder.say(sentence);
        builder.note(sentence);
        return GeeFit.of(
                fit.data(),
                fit.model().stream().filter(other -> !other.equals(candidate)).toList(),
                correlation);
    }

    @Override
    public String methods(Tense tense) {
        return methods(List.of(), tense);
    }

    @Override
    public String methods(List<Outcome> outcomes, Tense tense) {
        String structure = switch (correlation) {
            case INDEPENDENCE -> "an independence working correlation";
            case EXCHANGEABLE -> "an exchangeable working correlation";
            case AR1 -> "a first-order autoregressive working correlation over the declared order of levels";
        };
        return "Each outcome " + tense.was() + " regressed on " + words(written(), outcomes)
                + " by Gaussian generalised estimating equations "
                + LIANG_ZEGER + ", with participants as clusters, " + structure
                + ", sandwich standard errors and Wald tests."
                + " Any factor among the predictors whose levels are all numbers " + tense.was() + " taken as a number"
                + (categorical.isEmpty() ? "." : ", except " + words(categorical) + ".")
                + (interactions.isEmpty()
                        ? ""
                        : " Categories " + tense.were() + " coded against their first level and numbers " + tense.were()
                                + " not centred, so a term within an interaction is its effect where the others are at"
                                + " that level or at zero.")
                + (within.isEmpty()
                        ? ""
                        : " Each level of " + words(within) + " " + tense.was() + " kept as a separate observation.")
                + (dropIfNotSignificant.isEmpty()
                        ? ""
                        : " Where not significant, " + words(dropIfNotSignificant, outcomes)
                                + (dropIfNotSignificant.size() == 1
                                        ? " " + tense.was() + " dropped"
                                        : " " + tense.were() + " dropped in turn")
                                + " and the model " + tense.was() + " fitted again"
                                + exceptions() + ".");
    }

    /** When a term stays although it is not significant. */
    private String exceptions() {
        List<GeeTerm> candidates = dropIfNotSignificant.stream().map(this::term).toList();
        List<String> reasons = new ArrayList<>();
        if (model().stream().anyMatch(other -> candidates.stream().anyMatch(other::above))) {
            reasons.add("a higher power of");
        }
        if (model().stream().anyMatch(other -> candidates.stream().anyMatch(other::includes))) {
            reasons.add("an interaction with");
        }
        return reasons.isEmpty() ? "" : ", unless " + Words.or(reasons) + " the term remained";
    }

    @Override
    public List<Citation> citations() {
        return List.of(LIANG_ZEGER);
    }
}
