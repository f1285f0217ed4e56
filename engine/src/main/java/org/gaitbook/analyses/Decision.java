package org.gaitbook.analyses;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The one p value that decides whether a test is significant, wherever it is reported: table marks, sentences,
 * headlines and verdicts.
 *
 * <p>A test in a family is decided by its {@code p_family}. A contrast outside every family cannot do better than the
 * effects in a family that it follows: its p is the larger of its own and the smallest of theirs. The most specific
 * effect that it follows counts among these even outside a family, so that a significant interaction can be explored.
 * An effect with two levels and its only contrast are one test, so there the bound also holds the other way round.
 *
 * @param own the p value that the analysis reports, before any family's correction
 * @param corrected whether a family has a say in {@code p}
 * @param boundBy the other test whose p value it has taken
 */
public record Decision(double p, double own, boolean corrected, Optional<Term> boundBy) {

    private record Bound(Term term, double p) {}

    /** Empty for a row that is no test. */
    static Optional<Decision> of(Analysis analysis, Finding finding, Finding.Row row) {
        return of(analysis, finding, row, inFamily(row));
    }

    /** The same, with a test that counts only if {@code requested}; see {@link Analysis#requestedP}. */
    static Optional<Decision> of(Analysis analysis, Finding finding, Finding.Row row, boolean requested) {
        OptionalDouble reported = requested ? analysis.requestedP(row) : analysis.reportedP(row);
        if (reported.isEmpty()) {
            return Optional.empty();
        }
        double own = reported.getAsDouble();
        if (inFamily(row)) {
            return Optional.of(new Decision(row.value(Statistic.P_FAMILY).orElseThrow(), own, true, Optional.empty()));
        }
        Optional<Bound> bound = bounding(finding, row).stream()
                .flatMap(other -> bound(analysis, other))
                .min(Comparator.comparingDouble(Bound::p));
        Optional<Bound> higher = bound.filter(each -> each.p() > own);
        return Optional.of(
                new Decision(higher.map(Bound::p).orElse(own), own, bound.isPresent(), higher.map(Bound::term)));
    }

    private static List<Finding.Row> bounding(Finding finding, Finding.Row row) {
        List<Term> follows = row.follows();
        if (follows.isEmpty()) {
            List<Finding.Row> contrasts = finding.rows().stream()
                    .filter(other -> other.follows().contains(row.term()))
                    .toList();
            return contrasts.size() == 1 && inFamily(contrasts.get(0)) ? contrasts : List.of();
        }
        List<Finding.Row> effects = finding.rows().stream()
                .filter(other -> follows.contains(other.term()))
                .filter(other -> inFamily(other) || other.term().equals(follows.get(follows.size() - 1)))
                .toList();
        return effects.stream().anyMatch(Decision::inFamily) ? effects : List.of();
    }

    private static Stream<Bound> bound(Analysis analysis, Finding.Row row) {
        OptionalDouble p = inFamily(row) ? row.value(Statistic.P_FAMILY) : analysis.reportedP(row);
        return p.stream().mapToObj(value -> new Bound(row.term(), value));
    }

    private static boolean inFamily(Finding.Row row) {
        return row.value(Statistic.P_FAMILY).isPresent();
    }

    public boolean significant(double alpha) {
        return p < alpha;
    }

    /** Significant by itself, but not after the correction. */
    public boolean overturned(double alpha) {
        return own < alpha && !significant(alpha);
    }

    /** For a table: why the p value is not the test's own. Empty if no other test bounds it. */
    public String note() {
        return boundBy.map(term -> "Decided by the p value of “" + term.words()
                        + "”, which bounds it under the family's correction.")
                .orElse("");
    }
}
