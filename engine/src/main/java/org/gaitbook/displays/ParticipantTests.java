package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Decision;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Question;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.lookup.PointerCheck;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;

/** The analyses whose p values the table of participants shows. The table tests nothing itself. */
public record ParticipantTests(
        @Key(
                value =
                        "Analyses that compare the groups' characteristics. The table gains each one's test and p value.",
                otherwise = "[]",
                refers = Refers.ANALYSIS)
        List<String> tests)
        implements Display {

    /**
     * One test of a characteristic.
     *
     * @param doubts the cautions of its finding, or why it has no p value
     */
    record Line(String test, String p, List<String> doubts) {}

    @Override
    public void checkResults(PointerCheck pointers, Faults faults) {
        for (String name : tests) {
            AnalysisEntry entry = pointers.entry(name);
            String subject = "the analysis '" + name + "' ";
            List<String> factors = entry.analysis().factors();
            if (entry.selected(pointers.outcomes()).stream().noneMatch(Characteristics::includes)) {
                faults.add("tests", subject + "tests no characteristic. Add participant/NAME to its 'outcomes'");
            } else if (!entry.by().isEmpty() || !entry.where().isEmpty()) {
                faults.add("tests", subject + "has 'by' or 'where', but the table shows everyone. Name one without");
            } else if (factors.isEmpty()
                    || !pointers.madeUp().design().groups().keySet().containsAll(factors)
                    || !entry.analysis().otherOutcomes().stream().allMatch(factors::contains)
                    || List.of(Question.EQUIVALENCE, Question.ASSUMPTION)
                            .contains(entry.analysis().question())) {
                faults.add(
                        "tests",
                        subject + "does not simply test whether groups differ. Name one that does, such as"
                                + " a welch_t, anova or chi_square");
            }
        }
    }

    /** The tests of one characteristic, by its name as an outcome. */
    List<Line> lines(String outcome, List<AnalysisResult> analyses) {
        List<Line> lines = new ArrayList<>();
        for (AnalysisResult result : analyses) {
            for (Finding finding : result.findings()) {
                if (tests.contains(result.name()) && finding.outcome().name().equals(outcome)) {
                    List<Finding.Row> rows = finding.rows().stream()
                            .filter(result.entry().analysis()::isMain)
                            .toList();
                    rows.forEach(row -> lines.add(line(result, finding, row)));
                }
            }
        }
        return lines;
    }

    private static Line line(AnalysisResult result, Finding finding, Finding.Row row) {
        Optional<Decision> decision = result.decision(finding, row);
        OptionalDouble adjusted = row.value(Statistic.P_ADJUSTED);
        boolean corrected = decision.filter(Decision::corrected).isPresent()
                || (adjusted.isPresent() && !adjusted.equals(row.value(Statistic.P)));
        String test = result.entry().analysis().label()
                + (row.term().words().isEmpty() ? "" : " (" + row.term().words() + ")")
                + (result.entry().analysis().oneSided().isPresent() ? ", one-sided" : "")
                + (corrected ? ", corrected" : "");
        return new Line(
                Words.capital(test),
                decision.map(each -> Digits.p(each.p())).orElse("–"),
                decision.isPresent() || row.note().isEmpty() ? finding.cautions() : List.of(row.note()));
    }
}
