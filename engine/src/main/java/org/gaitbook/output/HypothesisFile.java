package org.gaitbook.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.document.Digits;
import org.gaitbook.hypotheses.HypothesisResult;
import org.gaitbook.hypotheses.Support;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.results.Results;

/** The rows of {@code hypotheses.csv}: one for each result that a rule names. */
final class HypothesisFile {
    private static final List<String> HEADER = List.of(
            "hypothesis",
            "statement",
            "verdict",
            "rule",
            "rule_met",
            "analysis",
            "outcome",
            "stratum",
            "term",
            "statistic",
            "value",
            "p",
            "alpha",
            "met",
            "note",
            "exploratory",
            "caution");

    private HypothesisFile() {}

    static Stream<List<String>> rows(Results results) {
        List<List<String>> rows = new ArrayList<>(List.of(HEADER));
        for (HypothesisResult result : results.hypotheses()) {
            for (int i = 0; i < result.rules().size(); i++) {
                HypothesisResult.Rule rule = result.rules().get(i);
                for (HypothesisResult.Evidence each : rule.evidence()) {
                    ResultPointer pointer = each.pointer();
                    rows.add(List.of(
                            result.name(),
                            result.hypothesis().statement().strip(),
                            Scalars.word(result.verdict()),
                            "" + (i + 1),
                            met(rule.verdict()),
                            Objects.requireNonNullElse(pointer.analysis(), ""),
                            pointer.outcomeName(),
                            pointer.stratum(results.design()),
                            pointer.termName(),
                            rule.rule().bounded() ? pointer.statistic() : "",
                            ResultFiles.number(each.value()),
                            ResultFiles.number(each.p()),
                            rule.rule().needsSignificance() ? Digits.plain(each.alpha()) : "",
                            met(each.verdict()),
                            each.note(),
                            results.deviations().cell(result.exploratory()),
                            String.join(" ", each.cautions())));
                }
            }
        }
        return rows.stream();
    }

    private static String met(Support verdict) {
        return verdict == Support.NOT_TESTABLE ? "" : "" + (verdict == Support.SUPPORTED);
    }
}
