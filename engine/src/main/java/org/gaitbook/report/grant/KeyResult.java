package org.gaitbook.report.grant;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Question;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.lookup.ResultLookup;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.document.Digits;
import org.gaitbook.outcomes.Decimals;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;

/**
 * One result of the grant report, in words and printed numbers. What the analysis does not give is empty.
 *
 * @param analysis its name; empty for a summary of a cell
 * @param place the levels and the term
 * @param stratum the levels alone
 * @param partialEtaSquared whether the effect size is a partial η²
 */
public record KeyResult(
        String analysis,
        Outcome outcome,
        String place,
        String stratum,
        String n,
        String estimate,
        String effect,
        boolean partialEtaSquared,
        String p,
        double alpha,
        Optional<FollowUp> followUp,
        List<String> cautions) {
    private static final List<String> EFFECTS = List.of(
            "cohens_d",
            "cohens_dz",
            "eta2_partial",
            "r",
            "rho",
            "rank_biserial",
            "epsilon_squared",
            "kendalls_w",
            "odds_ratio",
            "auc",
            "cramers_v");

    static KeyResult of(OutcomeTable table, AnalysisResult analysis, Finding finding, Finding.Row row, double power) {
        int decimals = Decimals.of(table, finding.outcome());
        String sided = analysis.entry().analysis().oneSided().isPresent() ? " (one-sided)" : "";
        String stratum = analysis.entry()
                .fixed(table.design())
                .with(finding.stratum(row))
                .words();
        String place = Stream.of(stratum, termWords(analysis, row))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", "));
        String estimate = statistic(row, "estimate")
                .or(() -> statistic(row, "mean"))
                .map(each -> (each.heading().equals(Statistic.ESTIMATE.heading()) ? "" : each.heading() + " ")
                        + text(row, each, "", decimals))
                .orElse("");
        Optional<Statistic> effectSize =
                EFFECTS.stream().flatMap(name -> statistic(row, name).stream()).findFirst();
        String effect = effectSize
                .map(each -> each.heading() + " = "
                        + text(
                                row,
                                each,
                                List.of("r", "rho", "auc").contains(each.name()) ? "" : each.name() + "_",
                                decimals))
                .orElse("");
        return new KeyResult(
                analysis.name(),
                finding.outcome(),
                place,
                stratum,
                value(row, "n").stream().mapToObj(Digits::brief).findFirst().orElse(""),
                row.values().isEmpty() ? "Not computed" : estimate,
                effect,
                effectSize.filter(each -> each.name().equals("eta2_partial")).isPresent(),
                analysis.decision(finding, row)
                        .map(decision -> Digits.p(decision.p()) + sided)
                        .orElse(""),
                analysis.alpha(),
                FollowUp.of(table, analysis, finding, row, power),
                finding.cautions());
    }

    /** A cell's summary, or a result that these data leave undefined. */
    static KeyResult of(ResultLookup lookup, ResultPointer pointer) {
        Outcome outcome = lookup.outcome(pointer);
        int decimals = Decimals.of(lookup.table(), outcome);
        Function<String, Optional<String>> text = name -> {
            ResultLookup.Answer answer = lookup.find(pointer.withStatistic(name));
            return answer.value().stream()
                    .mapToObj(value -> answer.statistic().text(value, decimals))
                    .findFirst();
        };
        String interval = pointer.statistic().equals("mean")
                ? text.apply("ci_low")
                        .flatMap(low -> text.apply("ci_high").map(high -> " [" + low + ", " + high + "]"))
                        .orElse("")
                : "";
        return new KeyResult(
                Objects.requireNonNullElse(pointer.analysis(), ""),
                outcome,
                lookup.place(pointer),
                pointer.levelWords(lookup.table().design()),
                text.apply("n").orElse(""),
                text.apply(pointer.statistic())
                        .map(value -> lookup.find(pointer).statistic().heading() + " " + value + interval)
                        .orElse("Not computed"),
                "",
                false,
                "",
                lookup.alpha(),
                Optional.empty(),
                lookup.cautions(pointer));
    }

    private static String termWords(AnalysisResult analysis, Finding.Row row) {
        String lead = analysis.entry().analysis().question() == Question.ASSOCIATION ? "with " : "";
        return (lead + row.term().words() + (value(row, "p_difference").isPresent() ? " (test of equivalence)" : ""))
                .strip();
    }

    private static String text(Finding.Row row, Statistic statistic, String intervalPrefix, int decimals) {
        OptionalDouble low = value(row, intervalPrefix + "ci_low");
        OptionalDouble high = value(row, intervalPrefix + "ci_high");
        return statistic.text(row.value(statistic).orElseThrow(), decimals)
                + (low.isPresent() && high.isPresent()
                        ? " [" + statistic.text(low.getAsDouble(), decimals) + ",\u00a0"
                                + statistic.text(high.getAsDouble(), decimals) + "]"
                        : "");
    }

    private static Optional<Statistic> statistic(Finding.Row row, String name) {
        return row.values().keySet().stream()
                .filter(each -> each.name().equals(name))
                .findFirst();
    }

    static OptionalDouble value(Finding.Row row, String name) {
        return statistic(row, name).map(row::value).orElse(OptionalDouble.empty());
    }
}
