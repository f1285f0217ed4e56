package org.gaitbook.analyses.families;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Decision;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Headline;
import org.gaitbook.analyses.IncompleteAverages;
import org.gaitbook.analyses.Question;
import org.gaitbook.analyses.Statement;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.analyses.TestId;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;

/**
 * Updates one analysis's findings with the family-corrected p values, and attaches each finding's cautions.
 *
 * @param members every test of the study that is in a family
 * @param askedForCorrection whether the protocol asks the analysis to correct for its own pairs
 */
record FamilyRevision(AnalysisResult analysis, Map<TestId, Member> members, boolean askedForCorrection) {

    private static final String ONE_PAIR =
            "The correction changes nothing, because it counts the pairs of one outcome in one stratum and only one pair was tested."
                    + " To correct across outcomes or the levels of 'by', name the analysis in 'families'; otherwise remove 'correction'.";

    /** A test in its family, with the cautions of that family. */
    record Member(FamilyResult family, FamilyResult.Test test, List<String> cautions) {}

    AnalysisResult revised() {
        List<Finding> findings = new ArrayList<>();
        List<Statement> statements = new ArrayList<>(analysis.statements());
        for (Finding finding : analysis.findings()) {
            Finding revised = revise(finding);
            findings.add(revised);
            int place = finding.statement().map(statements::indexOf).orElse(-1);
            if (place >= 0) {
                statements.set(place, revised.statement().orElseThrow());
            } else if (analysis.overturned(revised)) {
                // The analysis sums up in words of its own, which know nothing of the family.
                statements.add(new Statement(
                        Optional.of(finding.outcome()),
                        finding.subject(),
                        sentences(revised).strip(),
                        List.of()));
            }
        }
        return new AnalysisResult(analysis.name(), analysis.entry(), analysis.alpha(), findings, statements);
    }

    private Optional<Member> member(Finding finding, Finding.Row row) {
        return Optional.ofNullable(members.get(TestId.of(analysis, finding, row)));
    }

    private Finding revise(Finding original) {
        Finding finding = new Finding(
                original.outcome(),
                original.stratum(),
                original.rows().stream().map(row -> corrected(original, row)).toList(),
                original.comparisons(),
                original.notes(),
                original.cautions(),
                original.leftOut(),
                original.partlyAveraged(),
                original.statement(),
                original.panels());
        List<String> cautions = cautions(finding);
        List<Finding.Comparison> comparisons = finding.comparisons().stream()
                .map(pair -> new Finding.Comparison(
                        pair.earlier(),
                        pair.later(),
                        pair.term(),
                        analysis.decision(finding, pair.term()).orElseThrow().p()))
                .toList();
        Optional<Statement> statement = finding.statement()
                .map(said -> new Statement(
                        said.outcome(),
                        said.subject(),
                        said.sentences()
                                + sentences(finding)
                                + cautions.stream()
                                        .map(text -> " Caution: " + text)
                                        .collect(Collectors.joining()),
                        standing(said.headlines(), finding, cautions)));
        return new Finding(
                finding.outcome(),
                finding.stratum(),
                finding.rows(),
                comparisons,
                finding.notes(),
                cautions,
                finding.leftOut(),
                finding.partlyAveraged(),
                statement,
                finding.panels());
    }

    private Finding.Row corrected(Finding finding, Finding.Row row) {
        Optional<Member> member = member(finding, row);
        if (member.isEmpty()) {
            return row;
        }
        Map<Statistic, Double> values = new LinkedHashMap<>(row.values());
        values.put(Statistic.P_FAMILY, member.get().test().corrected());
        return new Finding.Row(row.layout(), row.term(), values, row.note(), row.within(), row.follows());
    }

    private List<String> cautions(Finding finding) {
        Set<String> cautions = new LinkedHashSet<>(finding.cautions());
        if (cautions.remove(IncompleteAverages.of(List.of(finding)).caution())) {
            cautions.add(IncompleteAverages.of(analysis.findings()).caution());
        }
        finding.rows().forEach(row -> member(finding, row).ifPresent(member -> cautions.addAll(member.cautions())));
        boolean pairInFamily = finding.comparisons().stream()
                .flatMap(pair -> analysis.decision(finding, pair.term()).stream())
                .anyMatch(Decision::corrected);
        if (askedForCorrection && finding.correctedTogether() == 1 && !pairInFamily) {
            cautions.add(ONE_PAIR);
        }
        members.values().stream()
                .filter(member -> bypasses(finding, member.test()))
                .map(member -> "No family corrects this test, and the same question in '"
                        + member.test().analysis().name() + "' is not significant under the family “"
                        + Words.spaced(member.family().name())
                        + "”. Add this test to the family, or report both results.")
                .sorted()
                .forEach(cautions::add);
        return List.copyOf(cautions);
    }

    /**
     * Whether a test of pairs claims, with no family's correction, what a family denies in another analysis of the same
     * values: the same term, or a pair of the levels of that effect.
     */
    private boolean bypasses(Finding finding, FamilyResult.Test other) {
        Analysis corrected = other.analysis().entry().analysis();
        Analysis pairwise = analysis.entry().analysis();
        if (pairwise.question() != Question.PAIR_DIFFERENCE
                || other.significant()
                || other.analysis().name().equals(analysis.name())
                || !other.finding().outcome().equals(finding.outcome())
                || !other.finding().stratum().equals(finding.stratum())
                || !other.analysis().entry().where().equals(analysis.entry().where())
                || !corrected.factors().containsAll(pairwise.factors())
                || corrected.question() == Question.EQUIVALENCE) {
            return false;
        }
        Term denied = other.row().term();
        boolean effect = denied.name().equals(Term.effect(pairwise.factors()).name());
        return finding.rows().stream()
                .filter(row -> effect || row.term().equals(denied))
                .flatMap(row -> analysis.decision(finding, row).stream())
                .anyMatch(decision -> !decision.corrected() && decision.significant(analysis.alpha()));
    }

    /** What became of each test that was significant by itself: first of those in a family, then of those bound by them. */
    private String sentences(Finding finding) {
        Map<String, List<String>> inFamilies = new LinkedHashMap<>();
        Map<String, List<String>> bound = new LinkedHashMap<>();
        for (Finding.Row row : finding.rows()) {
            analysis.decision(finding, row)
                    .filter(decision -> decision.own() < analysis.alpha())
                    .ifPresent(decision -> {
                        String fate = (row.term().words().isEmpty()
                                        ? "the result"
                                        : row.term().words())
                                + (decision.significant(analysis.alpha()) ? " remained" : " was no longer")
                                + " significant (" + Digits.pEquals(decision.p()) + ")";
                        member(finding, row)
                                .map(Member::family)
                                .filter(FamilyResult::corrects)
                                .ifPresent(family -> inFamilies
                                        .computeIfAbsent(
                                                " After " + family.family().correctionWords() + " for the "
                                                        + Words.count(
                                                                family.tests().size(), "test") + " of the family “"
                                                        + Words.spaced(family.name()) + "”, ",
                                                opening -> new ArrayList<>())
                                        .add(fate));
                        decision.boundBy()
                                .ifPresent(term -> bound.computeIfAbsent(
                                                " Held to the test of “" + term.words() + "”, ",
                                                opening -> new ArrayList<>())
                                        .add(fate));
                    });
        }
        return Stream.concat(inFamilies.entrySet().stream(), bound.entrySet().stream())
                .map(e -> e.getKey() + Words.and(e.getValue()) + ".")
                .collect(Collectors.joining());
    }

    /** The headlines that hold after the correction, each with the p value that decides. */
    private List<Headline> standing(List<Headline> headlines, Finding finding, List<String> cautions) {
        boolean corrected = finding.rows().stream()
                .flatMap(row -> member(finding, row).stream())
                .anyMatch(member -> member.family().corrects());
        String sided = analysis.entry().analysis().oneSided().isPresent() ? "one-sided " : "";
        List<Headline> standing = new ArrayList<>();
        for (Headline headline : headlines) {
            Decision decision = analysis.decision(finding, headline.term()).orElseThrow();
            if (decision.significant(analysis.alpha())) {
                String p = headline.p();
                if (corrected) {
                    p = decision.corrected()
                            ? sided + "corrected " + Digits.pEquals(decision.p())
                            : p + ", outside the family";
                }
                standing.add(headline.decided(p, cautions));
            }
        }
        return standing;
    }
}
