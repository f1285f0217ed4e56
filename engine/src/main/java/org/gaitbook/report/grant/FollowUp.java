package org.gaitbook.report.grant;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Question;
import org.gaitbook.analyses.Term;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.Attempt;
import org.gaitbook.stats.TTestPower;
import org.gaitbook.stats.TTests;

/**
 * The size of a study that would repeat one comparison with a two-sided t test. The cautious size is for half the observed
 * effect.
 *
 * @param contrast the later level minus the earlier
 * @param paired whether the sizes count participants in all, and not in each of two groups
 * @param effect Cohen's d; for pairs, dz
 * @param source where that comes from
 * @param size empty if more than a million would be needed
 */
public record FollowUp(
        String contrast,
        boolean paired,
        double effect,
        Source source,
        double alpha,
        OptionalInt size,
        OptionalInt cautiousSize) {

    /** Where the effect size comes from. */
    public enum Source {
        ANALYSIS,
        /** The participants' own values at two levels. */
        VALUES,
        /** The same, pooled over groups that the analysis itself adjusts for. */
        VALUES_OVER_GROUPS
    }

    /** Nothing unless the row tests two levels, a factor (whose last level is set against its first) or one mean. */
    static Optional<FollowUp> of(
            OutcomeTable table, AnalysisResult analysis, Finding finding, Finding.Row row, double power) {
        if (!table.subjects().areSample()
                || KeyResult.value(row, "p_difference").isPresent()
                || !row.within().levels().isEmpty()) {
            return Optional.empty();
        }
        Analysis test = analysis.entry().analysis();
        OptionalDouble dz = KeyResult.value(row, "cohens_dz");
        OptionalDouble d = dz.isPresent() ? dz : KeyResult.value(row, "cohens_d");
        if (d.isPresent()) {
            return Optional.of(sized(
                    row.term().words(),
                    dz.isPresent() || test.question() == Question.REFERENCE_DIFFERENCE,
                    d.getAsDouble(),
                    Source.ANALYSIS,
                    analysis.alpha(),
                    power));
        }
        if (test.question() == Question.MODEL_TERM || test.reportedP(row).isEmpty()) {
            return Optional.empty();
        }
        for (String factor : test.factors()) {
            List<Cell> levels = analysis.entry().levels(table.design(), factor).stream()
                    .map(level -> Cell.ALL.with(factor, level))
                    .toList();
            for (int i = 0; i < levels.size(); i++) {
                for (Cell later : levels.subList(i + 1, levels.size())) {
                    String term = row.term().name();
                    if ((i == 0 && later.equals(levels.get(levels.size() - 1)) && term.equals(factor))
                            || term.equals(Term.contrast(levels.get(i), later).name())) {
                        return fromValues(table, analysis, finding, List.of(levels.get(i), later), power);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The effect size of the participants' own values at two levels, averaged over the other conditions. */
    private static Optional<FollowUp> fromValues(
            OutcomeTable table, AnalysisResult analysis, Finding finding, List<Cell> pair, double power) {
        String factor = pair.get(0).levels().keySet().iterator().next();
        Map<String, List<String>> where = new HashMap<>(analysis.entry().where());
        finding.stratum().levels().forEach((name, level) -> where.put(name, List.of(level)));
        List<String> leftOut = analysis.entry().analysis().leftOutOfEffectSize(finding);
        Map<String, Double> earlier = new LinkedHashMap<>();
        Map<String, Double> later = new LinkedHashMap<>();
        for (Observation each : analysis.entry().data(table).means(finding.outcome(), where, List.of(factor))) {
            if (pair.contains(each.cell()) && !leftOut.contains(each.participant())) {
                (each.cell().equals(pair.get(0)) ? earlier : later).put(each.participant(), each.value());
            }
        }
        boolean paired = !table.design().factor(factor).between();
        if (paired) {
            earlier.keySet().retainAll(later.keySet());
            later.keySet().retainAll(earlier.keySet());
        }
        double[] first = earlier.values().stream().mapToDouble(v -> v).toArray();
        double[] second = later.values().stream().mapToDouble(v -> v).toArray();
        boolean adjusted = analysis.entry().analysis().factors().stream()
                .anyMatch(other ->
                        !other.equals(factor) && table.design().groups().containsKey(other));
        TTests tests = new TTests(Alternative.TWO_SIDED, 1 - analysis.alpha());
        return Attempt.of(() -> (paired ? tests.paired(first, second) : tests.student(first, second))
                        .cohensD()
                        .value())
                .optional()
                .map(effect -> sized(
                        Term.contrast(pair.get(0), pair.get(1)).words(),
                        paired,
                        effect,
                        adjusted ? Source.VALUES_OVER_GROUPS : Source.VALUES,
                        analysis.alpha(),
                        power));
    }

    private static FollowUp sized(
            String contrast, boolean paired, double effect, Source source, double alpha, double power) {
        return new FollowUp(
                contrast,
                paired,
                effect,
                source,
                alpha,
                size(paired, effect, alpha, power),
                size(paired, effect / 2, alpha, power));
    }

    private static OptionalInt size(boolean paired, double effect, double alpha, double power) {
        return Attempt.of(
                        () -> new TTestPower(paired, Math.abs(effect), Alternative.TWO_SIDED, alpha).sampleSize(power))
                .optional()
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }
}
