package org.gaitbook.hypotheses;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Decision;
import org.gaitbook.analyses.lookup.ResultLookup;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.outcomes.Outcome;

/** Applies the rules of hypotheses to a study's results, at full precision. */
public record HypothesisJudge(ResultLookup lookup) {

    public List<HypothesisResult> judge(Map<String, Hypothesis> hypotheses) {
        return hypotheses.entrySet().stream()
                .map(e -> judge(e.getKey(), e.getValue()))
                .toList();
    }

    private HypothesisResult judge(String name, Hypothesis hypothesis) {
        List<HypothesisResult.Rule> rules =
                hypothesis.rules().stream().map(this::apply).toList();
        Support verdict = hypothesis
                .require()
                .join(rules.stream().map(HypothesisResult.Rule::verdict).toList());
        return new HypothesisResult(name, hypothesis, verdict, rules);
    }

    private HypothesisResult.Rule apply(DecisionRule rule) {
        List<Outcome> outcomes = lookup.outcomes();
        Map<String, AnalysisEntry> analyses =
                lookup.analyses().stream().collect(Collectors.toMap(AnalysisResult::name, AnalysisResult::entry));
        List<HypothesisResult.Evidence> evidence = rule.pointers(outcomes).stream()
                .map(pointer -> weigh(rule, pointer))
                .toList();
        return new HypothesisResult.Rule(
                rule,
                rule.words(lookup.table().design(), outcomes, analyses, lookup.alpha()),
                rule.require()
                        .join(evidence.stream()
                                .map(HypothesisResult.Evidence::verdict)
                                .toList()),
                evidence);
    }

    private HypothesisResult.Evidence weigh(DecisionRule rule, ResultPointer pointer) {
        ResultLookup.Answer answer = lookup.find(pointer);
        double alpha = lookup.alpha(pointer);
        OptionalDouble value = rule.bounded() ? answer.value() : OptionalDouble.empty();
        Optional<Decision> decision = rule.needsSignificance() ? lookup.decision(pointer) : Optional.empty();
        OptionalDouble p = decision.stream().mapToDouble(Decision::p).findFirst();
        List<Support> parts = new ArrayList<>();
        String note = answer.reason();
        if (value.isPresent()) {
            double estimate = value.getAsDouble();
            ResultLookup.Answer sign = lookup.analysis(pointer.analysis())
                    .flatMap(result -> rule.signedBy(result.entry().analysis()))
                    .map(statistic -> lookup.find(pointer.withStatistic(statistic.name())))
                    .orElse(answer);
            double signed = sign.value().orElse(estimate);
            parts.add(Support.of(rule.admits(estimate, signed)));
            if (Math.signum(signed) != Math.signum(estimate)) {
                note = "The direction is that of the test (" + sign.statistic().heading() + " = "
                        + sign.statistic().text(signed, 2) + "), not the sign of the estimate.";
            }
        } else if (rule.bounded()) {
            parts.add(Support.NOT_TESTABLE);
        }
        if (decision.isPresent()) {
            parts.add(Support.of(decision.get().significant(alpha)));
            note = (note + " " + decision.get().note()).strip();
        } else if (rule.needsSignificance()) {
            parts.add(dropped(pointer) ? Support.NOT_SUPPORTED : Support.NOT_TESTABLE);
            String reason = lookup.find(pointer.withStatistic("p")).reason();
            note = dropped(pointer)
                    ? "The term was not significant, so the model dropped it."
                    : reason.isEmpty() ? "The corrected p value could not be computed." : reason;
        }
        return new HypothesisResult.Evidence(
                pointer,
                lookup.outcome(pointer),
                lookup.place(pointer),
                answer.statistic(),
                value,
                p,
                alpha,
                Require.ALL.join(parts),
                note,
                lookup.cautions(pointer));
    }

    /** A predictor that a fitted model dropped was tested, and failed; so did the contrasts of its levels. */
    private boolean dropped(ResultPointer pointer) {
        String name = pointer.termName().split("=", 2)[0];
        ResultPointer predictor = new ResultPointer(pointer.analysis(), pointer.outcome(), pointer.where(), name, "p");
        return lookup.isPredictor(predictor)
                && lookup.rows(predictor).isEmpty()
                && lookup.allRows(predictor).anyMatch(row -> !row.values().isEmpty());
    }
}
