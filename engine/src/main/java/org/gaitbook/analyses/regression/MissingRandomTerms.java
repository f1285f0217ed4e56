package org.gaitbook.analyses.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Words;
import org.gaitbook.stats.Attempt;
import org.gaitbook.stats.regression.LinearFit;

/**
 * The ways in which participants may differ in their response to the fixed conditions, and which a mixed model lacks.
 * Without them, one participant's values count as independent evidence of an effect (Barr et al., 2013, J Mem Lang 68,
 * 255–278).
 *
 * @param intercepts the errors that a repeated-measures ANOVA of the categorical conditions would have
 * @param slopes of numeric conditions
 * @param shared interactions of a numeric condition with others, which no key can let vary between participants
 */
record MissingRandomTerms(RandomEffects random, List<Grouping> intercepts, List<String> slopes, List<Term> shared) {

    static MissingRandomTerms of(RandomEffects random, AnalysisData sample) {
        List<String> conditions = random.conditions(sample.design());
        List<Grouping> intercepts = new ArrayList<>(List.of(Grouping.PARTICIPANTS));
        List<String> slopes = new ArrayList<>();
        List<Term> shared = new ArrayList<>();
        for (List<String> effect : Term.effects(
                conditions.stream().filter(random.keys().fixed()::contains).toList())) {
            if (effect.size() == 1 && random.slopes().contains(effect.get(0))) {
                continue;
            }
            // A line through two levels is their difference, so such a number varies as a category does.
            if (effect.stream()
                    .noneMatch(factor -> random.keys().numeric().contains(factor)
                            && sample.cells(List.of(factor)).size() > 2)) {
                if (effect.size() < conditions.size()) {
                    intercepts.add(new Grouping(true, effect));
                }
            } else if (effect.size() == 1) {
                slopes.add(effect.get(0));
            } else {
                shared.add(Term.effect(effect));
            }
        }
        intercepts.removeIf(needed -> random.groupings().stream().anyMatch(needed::sameAs));
        return new MissingRandomTerms(random, intercepts, slopes, shared);
    }

    /** A protocol that has chosen some such terms is cautioned only if the rest matter. */
    void warn(LinearFit fit, ModelMatrix matrix, FindingBuilder builder) {
        if (!shared.isEmpty()) {
            builder.note("The model assumes that "
                    + Words.and(shared.stream().map(Term::words).toList())
                    + (shared.size() == 1 ? " is" : " are") + " the same in every participant. If not, p values of such"
                    + " interactions can be too small.");
        }
        List<String> lacking = Stream.concat(
                        intercepts.stream().map(each -> each.term().name()),
                        slopes.stream().map(factor -> "a random slope of " + factor))
                .toList();
        if (lacking.isEmpty()) {
            return;
        }
        String names = Words.and(lacking);
        RandomEffects full = random.with(intercepts, slopes);
        List<String> keys = Stream.of(
                        intercepts.isEmpty() ? "" : full.randomYaml(), slopes.isEmpty() ? "" : full.slopesYaml())
                .filter(key -> !key.isEmpty())
                .toList();
        String remedy =
                "Add " + (keys.size() == 1 ? "this" : "these") + " to the analysis: " + String.join(" and ", keys);
        if (random.slopes().isEmpty()
                && random.groupings().stream()
                        .noneMatch(
                                each -> each.perParticipant() && !each.factors().isEmpty())) {
            builder.caution("The model lacks " + names + ", so it assumes that all participants respond alike to a"
                    + " condition. If they do not, its p values can be far too small. " + remedy);
            return;
        }
        double alpha = matrix.sample().alpha();
        List<double[][]> significant = Term.effects(random.keys().fixed()).stream()
                .map(matrix::hypothesis)
                .filter(hypothesis -> fit.test(hypothesis).p() < alpha)
                .toList();
        if (!significant.isEmpty()
                && Attempt.of(() -> full.fit(matrix))
                        .optional()
                        .filter(fuller -> significant.stream()
                                .anyMatch(each -> fuller.test(each).p() >= alpha))
                        .isPresent()) {
            builder.caution("An effect that is significant here is no longer so when the model also has " + names + ". "
                    + (slopes.isEmpty() ? "Add " + (lacking.size() == 1 ? "it" : "them") + " to 'random'." : remedy));
        } else {
            builder.note("The model assumes no variance for " + names + ".");
        }
    }
}
