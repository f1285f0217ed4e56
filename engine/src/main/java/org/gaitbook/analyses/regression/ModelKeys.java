package org.gaitbook.analyses.regression;

import java.util.List;
import java.util.stream.Stream;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.jspecify.annotations.Nullable;

/** The fixed effects of a linear model or a mixed model, and the means to compare. */
public record ModelKeys(
        @Key(value = "The factors, with all their interactions.", otherwise = "[]", refers = Refers.FACTOR)
        List<String> fixed,

        @Key(
                value = "The fixed factors whose levels are taken as numbers, uncentred, and not as categories.",
                otherwise = "[]",
                refers = Refers.FACTOR)
        List<String> numeric,

        @Key(
                value =
                        "Other outcomes or participant/NAME, as main effects. A number may have a power, as in speed^2.",
                otherwise = "[]",
                refers = Refers.PREDICTOR)
        List<String> covariates,

        @Key("Marginal means, and comparisons of all their pairs.") @Nullable
        ModelPosthoc posthoc) {

    List<String> categorical() {
        return fixed.stream().filter(factor -> !numeric.contains(factor)).toList();
    }

    List<String> numbers() {
        return fixed.stream().filter(numeric::contains).toList();
    }

    /** An effect of fixed factors. Its words say where it is tested, for tables that show it by itself. */
    Term term(List<String> effect) {
        return Term.effect(effect).qualified(whereTested(effect));
    }

    /** " at week 0", for the numeric factors that are not in the effect. Otherwise empty. */
    String whereTested(List<String> effect) {
        List<String> atZero = numbers().stream()
                .filter(factor -> !effect.contains(factor))
                .map(factor -> Cell.words(factor, "0"))
                .toList();
        return atZero.isEmpty() ? "" : " at " + Words.and(atZero);
    }

    List<Predictor> predictors() {
        return covariates.stream().map(Predictor::of).toList();
    }

    boolean onlyCategoricalFactors() {
        return numeric.isEmpty() && covariates.isEmpty();
    }

    List<String> compared() {
        return posthoc == null ? List.of() : posthoc.compare();
    }

    List<String> covariateTerms() {
        return predictors().stream().map(each -> each.term().name()).toList();
    }

    /** The terms that the model is about. Beside factors, covariates are only adjusted for. */
    List<String> mainTerms() {
        return fixed.isEmpty()
                ? covariateTerms()
                : Term.effects(fixed).stream()
                        .map(effect -> Term.effect(effect).name())
                        .toList();
    }

    void check(Design design, Faults faults) {
        for (String factor : numeric) {
            faults.addIf(
                    !fixed.contains(factor),
                    "numeric",
                    "'" + factor + "' is not in 'fixed'. Add it there, or remove it here");
            faults.addIf(
                    !design.factor(factor).hasNumericLevels(),
                    "numeric",
                    "the levels of '" + factor + "' are not all numbers. Remove it here, or give its levels numbers in"
                            + " the design, as in {slow: 0.8, fast: 1.4}");
        }
        for (Predictor covariate : predictors()) {
            faults.addIf(
                    design.names().contains(covariate.name()),
                    "covariates",
                    "'" + covariate.name() + "' is a factor of the design. Name it in 'fixed' instead");
        }
        faults.addIf(
                posthoc != null && (compared().isEmpty() || !categorical().containsAll(compared())),
                "posthoc",
                "'compare' must name fixed factors that are not numeric. "
                        + (categorical().isEmpty()
                                ? "This model has none, so remove 'posthoc'"
                                : "Use some of: " + String.join(", ", categorical())));
    }

    private String covariateWords(List<Outcome> outcomes) {
        return Words.and(
                predictors().stream().map(each -> each.term(outcomes).words()).toList());
    }

    /** For a heading: "arm × time, adjusted for age". */
    String words(List<Outcome> outcomes) {
        return fixed.isEmpty()
                ? covariateWords(outcomes)
                : Term.effect(fixed).words()
                        + (covariates.isEmpty() ? "" : ", adjusted for " + covariateWords(outcomes));
    }

    /** For the Methods: "arm as a categorical fixed effect, and age as a covariate". */
    String effects(List<Outcome> outcomes) {
        String kind = numeric.isEmpty() ? "categorical fixed effect" : "fixed effect";
        String factors = Words.spaced(Words.and(fixed))
                + (fixed.size() == 1 ? " as a " + kind : " as " + kind + "s with all interactions");
        String others = covariateWords(outcomes) + (covariates.size() == 1 ? " as a covariate" : " as covariates");
        return fixed.isEmpty() ? others : covariates.isEmpty() ? factors : factors + ", and " + others;
    }

    /** The Methods' sentences on coding and on comparisons, each after a space. */
    String details(List<Outcome> outcomes, Tense tense) {
        String coding = " The levels of " + Words.spaced(Words.and(numbers())) + " " + tense.were()
                + " taken as numbers, uncentred"
                + (categorical().isEmpty()
                        ? "."
                        : ", and those of " + Words.spaced(Words.and(categorical())) + " as sum-coded categories.");
        boolean allNumbers = predictors().stream()
                .allMatch(each ->
                        outcomes.stream().anyMatch(outcome -> outcome.name().equals(each.name())));
        return (numeric.isEmpty() ? "" : coding)
                + (posthoc == null ? "" : " " + posthoc.methods(held(compared(), !allNumbers), tense));
    }

    List<Citation> citations() {
        return posthoc == null ? List.of() : posthoc.citations();
    }

    /** What marginal means over all but these factors assume, each part after a comma, or nothing. */
    String held(List<String> shown, boolean mayHaveCategories) {
        List<String> averaged =
                categorical().stream().filter(factor -> !shown.contains(factor)).toList();
        List<String> atMeans = Stream.concat(
                        numbers().stream()
                                .filter(factor -> !shown.contains(factor))
                                .map(Words::spaced),
                        covariates.isEmpty() ? Stream.empty() : Stream.of("each covariate"))
                .toList();
        return (averaged.isEmpty() ? "" : ", with equal weight for the levels of " + Words.spaced(Words.and(averaged)))
                + (atMeans.isEmpty() ? "" : ", with " + Words.and(atMeans) + " at its mean")
                + (mayHaveCategories ? " (or, if categorical, its levels weighted equally)" : "");
    }
}
