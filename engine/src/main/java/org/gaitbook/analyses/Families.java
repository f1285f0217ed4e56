package org.gaitbook.analyses;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Origins;
import org.jspecify.annotations.Nullable;

/**
 * A study's analyses once its families have been corrected: each test in a family has {@code p_family}, which decides
 * its sign in tables and its place among the headlines, and its result sentence is followed by the family's verdict.
 */
public record Families(List<FamilyResult> results, List<AnalysisResult> analyses) {
    private record CorrectedTest(FamilyResult family, FamilyResult.Test test) {
        String term() {
            return test.row().term().words().isEmpty()
                    ? "the result"
                    : test.row().term().words();
        }
    }

    /**
     * Corrects every family.
     *
     * @throws Refusal if a family names what has no test, or a test is in two families
     */
    public static Families correct(Map<String, Family> families, List<AnalysisResult> analyses, Origins origins) {
        List<Fault> found = new ArrayList<>();
        List<FamilyResult> results = new ArrayList<>();
        IdentityHashMap<Finding.Row, CorrectedTest> verdicts = new IdentityHashMap<>();
        families.forEach((name, family) -> {
            Faults faults = origins.faults(family, found);
            FamilyResult result = FamilyResult.of(name, family, analyses, faults);
            results.add(result);
            for (FamilyResult.Test test : result.tests()) {
                CorrectedTest earlier = verdicts.put(test.row(), new CorrectedTest(result, test));
                if (earlier != null) {
                    faults.add(Family.shared(
                            name, test.analysis().name(), earlier.family().name()));
                }
            }
        });
        if (!found.isEmpty()) {
            throw new Refusal(Refusal.Cause.PROTOCOL, found);
        }
        return new Families(
                results,
                analyses.stream()
                        .map(analysis -> revise(analysis, verdicts::get))
                        .toList());
    }

    private static AnalysisResult revise(
            AnalysisResult analysis, Function<Finding.Row, @Nullable CorrectedTest> verdicts) {
        List<Finding> findings = new ArrayList<>();
        List<Statement> statements = new ArrayList<>(analysis.statements());
        for (Finding finding : analysis.findings()) {
            List<CorrectedTest> own = finding.rows().stream()
                    .flatMap(row -> Stream.ofNullable(verdicts.apply(row)))
                    .toList();
            Finding revised = own.isEmpty() ? finding : revise(finding, own);
            findings.add(revised);
            int place = finding.statement().map(statements::indexOf).orElse(-1);
            if (place >= 0) {
                statements.set(place, revised.statement().orElseThrow());
            } else if (own.stream().anyMatch(verdict -> verdict.test().overturned())) {
                // The analysis sums up in words of its own, which know nothing of the family.
                statements.replaceAll(
                        statement -> new Statement(statement.subject(), statement.sentences(), List.of()));
                statements.add(new Statement(finding.subject(), sentences(own).strip(), List.of()));
            }
        }
        return new AnalysisResult(analysis.name(), analysis.entry(), analysis.alpha(), findings, statements);
    }

    private static Finding revise(Finding finding, List<CorrectedTest> own) {
        List<Finding.Row> rows = new ArrayList<>(finding.rows());
        for (CorrectedTest verdict : own) {
            Finding.Row row = verdict.test().row();
            Map<Statistic, Double> values = new LinkedHashMap<>(row.values());
            values.put(Statistic.P_FAMILY, verdict.test().corrected());
            rows.set(rows.indexOf(row), new Finding.Row(row.layout(), row.term(), values, row.note(), row.within()));
        }
        // A comparison carries the very p value of the row that it came from.
        List<Finding.Comparison> comparisons = finding.comparisons().stream()
                .map(pair -> new Finding.Comparison(
                        pair.earlier(),
                        pair.later(),
                        own.stream()
                                .map(CorrectedTest::test)
                                .filter(test -> test.p() == pair.p())
                                .mapToDouble(FamilyResult.Test::corrected)
                                .max()
                                .orElse(pair.p())))
                .toList();
        Optional<Statement> statement = finding.statement()
                .map(said -> new Statement(
                        said.subject(), said.sentences() + sentences(own), standing(said.headlines(), own)));
        return new Finding(
                finding.outcome(),
                finding.stratum(),
                rows,
                comparisons,
                finding.notes(),
                finding.cautions(),
                finding.leftOut(),
                statement,
                finding.panels());
    }

    /** What became of each test that was significant by itself. */
    private static String sentences(List<CorrectedTest> verdicts) {
        Map<String, List<String>> byFamily = new LinkedHashMap<>();
        for (CorrectedTest verdict : verdicts) {
            FamilyResult family = verdict.family();
            FamilyResult.Test test = verdict.test();
            if (test.significant() || test.overturned()) {
                byFamily.computeIfAbsent(
                                " After " + family.family().correctionWords() + " for the "
                                        + Words.count(family.tests().size(), "test") + " of the family “"
                                        + Words.spaced(family.name()) + "”, ",
                                opening -> new ArrayList<>())
                        .add(verdict.term() + (test.significant() ? " remained" : " was no longer") + " significant ("
                                + Digits.pEquals(test.corrected()) + ")");
            }
        }
        return byFamily.entrySet().stream()
                .map(e -> e.getKey() + Words.and(e.getValue()) + ".")
                .collect(Collectors.joining());
    }

    /** The headlines that hold after the correction, each with the p value that decides. */
    private static List<Headline> standing(List<Headline> headlines, List<CorrectedTest> own) {
        List<Headline> standing = new ArrayList<>();
        for (Headline headline : headlines) {
            Optional<FamilyResult.Test> test = own.stream()
                    .map(CorrectedTest::test)
                    .filter(each -> each.row().term().equals(headline.term()))
                    .findFirst();
            if (test.isEmpty()) {
                standing.add(headline.withP(headline.p() + ", outside the family"));
            } else if (test.get().significant()) {
                standing.add(
                        headline.withP("corrected " + Digits.pEquals(test.get().corrected())));
            }
        }
        return standing;
    }
}
