package org.gaitbook.analyses.families;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Term;
import org.gaitbook.analyses.TestId;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Faults;

/**
 * The corrected tests of one family.
 *
 * @param untested how many more belong to it but could not be computed, and so do not count
 */
public record FamilyResult(String name, Family family, List<Test> tests, int untested) {
    /** One test, with the p value that its analysis reports and the corrected one. */
    public record Test(AnalysisResult analysis, Finding finding, Finding.Row row, double p, double corrected) {
        TestId id() {
            return TestId.of(analysis, finding, row);
        }

        public boolean significant() {
            return corrected < analysis.alpha();
        }
    }

    private record Member(AnalysisResult analysis, Finding finding, Finding.Row row, boolean named) {
        OptionalDouble p() {
            Analysis type = analysis.entry().analysis();
            return named ? type.requestedP(row) : type.reportedP(row);
        }

        boolean failed() {
            return p().isEmpty() && !row.note().isEmpty();
        }
    }

    /** Whether it has more than one test, without which its correction changes nothing. */
    boolean corrects() {
        return tests.size() > 1;
    }

    /** Why its corrected p values may be too small. */
    Optional<String> caution() {
        if (untested > 0) {
            return Optional.of("The family “" + Words.spaced(name) + "” is corrected for only "
                    + Words.count(tests.size(), "test") + ", since " + Words.count(untested, "result")
                    + " in it could not be computed. Its corrected p values may be smaller than with all of its tests."
                    + " Supply the missing values, or say so when you report it.");
        }
        return corrects()
                ? Optional.empty()
                : Optional.of(
                        "The family “" + Words.spaced(name)
                                + "” has only one test, so its correction changes nothing. In 'families', add the tests that belong with it, or remove the family.");
    }

    /** Gathers and corrects a family's tests, and reports each name in it that selects none. */
    static FamilyResult of(String name, Family family, List<AnalysisResult> analyses, Faults faults) {
        List<Member> all = analyses.stream()
                .filter(analysis -> family.analyses().contains(analysis.name()))
                .flatMap(analysis -> analysis.findings().stream()
                        .flatMap(finding -> finding.rows().stream()
                                .map(row -> new Member(
                                        analysis,
                                        finding,
                                        row,
                                        family.terms().contains(row.term().name())))))
                .filter(member -> member.p().isPresent() || member.failed())
                .toList();
        List<Member> members = all.stream()
                .filter(m -> family.covers(m.analysis().entry().analysis(), m.finding(), m.row()))
                .toList();
        checkNames(family, analyses, all, members, faults);
        List<Member> tested =
                members.stream().filter(member -> member.p().isPresent()).toList();
        double[] p =
                tested.stream().mapToDouble(member -> member.p().orElseThrow()).toArray();
        double[] corrected = family.adjust(p);
        List<Test> tests = IntStream.range(0, p.length)
                .mapToObj(i -> new Test(
                        tested.get(i).analysis(),
                        tested.get(i).finding(),
                        tested.get(i).row(),
                        p[i],
                        corrected[i]))
                .toList();
        return new FamilyResult(name, family, tests, members.size() - tested.size());
    }

    /** The terms of an analysis that a family takes only by name, as they are no tests otherwise. */
    private static List<String> onRequest(String name, List<AnalysisResult> analyses) {
        return analyses.stream()
                .filter(analysis -> analysis.name().equals(name))
                .flatMap(analysis -> analysis.findings().stream()
                        .flatMap(finding -> finding.rows().stream())
                        .filter(row -> analysis.entry()
                                        .analysis()
                                        .reportedP(row)
                                        .isEmpty()
                                && analysis.entry().analysis().requestedP(row).isPresent()))
                .map(row -> row.term().name())
                .distinct()
                .toList();
    }

    private static void checkNames(
            Family family, List<AnalysisResult> analyses, List<Member> all, List<Member> members, Faults faults) {
        List<String> known = Stream.concat(
                        all.stream().map(m -> m.row().term().name()),
                        family.analyses().stream().flatMap(name -> onRequest(name, analyses).stream()))
                .filter(term -> !term.isEmpty())
                .distinct()
                .toList();
        // Where nothing could be computed, the terms are not known.
        boolean unknowable = family.analyses().stream().anyMatch(name -> {
            List<Member> own =
                    all.stream().filter(m -> m.analysis().name().equals(name)).toList();
            return !own.isEmpty()
                    && own.stream().allMatch(m -> m.failed() && m.row().term().equals(Term.NONE));
        });
        List<String> unknown = family.terms().stream()
                .filter(term -> !unknowable && !known.contains(term))
                .toList();
        unknown.forEach(term -> faults.add("terms", Family.unknownTerm(term, known)));
        if (!unknown.isEmpty()) {
            return;
        }
        for (String analysis : family.analyses()) {
            List<String> onRequest = onRequest(analysis, analyses);
            faults.addIf(
                    members.stream().noneMatch(m -> m.analysis().name().equals(analysis)),
                    "analyses",
                    "the analysis '" + analysis
                            + "' has no p value for this family. Remove it, or "
                            + (onRequest.isEmpty()
                                    ? "widen 'outcomes' and 'terms'"
                                    : "name a test of it in 'terms', in quotes: " + Words.or(onRequest)));
        }
        for (String outcome : family.outcomes()) {
            faults.addIf(
                    members.stream().noneMatch(m -> m.finding().outcome().isSelectedBy(outcome)),
                    "outcomes",
                    "these analyses have no test of '" + outcome + "'. Remove it, or add it to one of them");
        }
    }
}
