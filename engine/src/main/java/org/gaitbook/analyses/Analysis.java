package org.gaitbook.analyses;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Tense;

/** One entry of a protocol's {@code analyses}. To add a type, write its record and name it in its package's provider of types. */
public interface Analysis extends Method {

    /** What a reader calls it, such as "Analysis of variance". */
    String label();

    /** The factors that it tests. Conditions named neither here nor in {@code by} are averaged within participant. */
    List<String> factors();

    /** Its label in a study, which may call other outcomes by their words. */
    default String label(OutcomeTable table) {
        return label();
    }

    /** Its Methods sentences in a study, which may call these outcomes by their words. */
    default String methods(List<Outcome> outcomes, Tense tense) {
        return methods(tense);
    }

    default Question question() {
        return Question.OTHER;
    }

    /** The terms that it will test. If empty, a family's terms are checked only once there are results. */
    default Optional<PlannedTerms> terms(PlannedTerms.Levels levels) {
        return Optional.empty();
    }

    /** The terms that a regression starts with, and may keep or drop. One that is among these outcomes has its words. */
    default List<Term> startingTerms(List<Outcome> outcomes) {
        return List.of();
    }

    /** Whether its estimates are the coefficients of a polynomial in this factor alone, which a figure can draw. */
    default boolean isPolynomialIn(String factor) {
        return false;
    }

    /** The participants to leave out where an effect size for this finding is computed from two levels' values. */
    default List<String> leftOutOfEffectSize(Finding finding) {
        return List.of();
    }

    /** The sample size that a row requires, which a plan compares with its enrolment. */
    default Optional<RequiredSize> requiredSize(Finding.Row row) {
        return Optional.empty();
    }

    /** The factors whose cells it compares in pairs, so that a table can mark the differences. */
    default List<String> compared() {
        return List.of();
    }

    /** The names of other outcomes that it may take values of. */
    default List<String> otherOutcomes() {
        return List.of();
    }

    /** Whether it analyses outcomes. If not, it runs once, on {@link OutcomeTable#NO_OUTCOME}, and an empty table will do. */
    default boolean needsData() {
        return true;
    }

    /** What it analyses in place of outcomes, such as a category of the participant table. Its results bear that name. */
    default Optional<Outcome> subject() {
        return Optional.empty();
    }

    /** Whether it works on single episodes, which cannot be averaged over other conditions. */
    default boolean needsEpisodes() {
        return false;
    }

    /** Its tables. This needs no data. */
    List<Layout> layouts();

    /** Reports what does not fit the design. Every factor that it names exists. */
    default void check(Design design, Faults faults) {}

    /** Reports what does not fit the levels of each factor that {@code where} lets through. */
    default void checkLevels(Function<String, List<String>> levels, Faults faults) {}

    /**
     * Analyses one outcome in one stratum.
     *
     * @throws Undefined if nothing, or nothing more, can be computed
     */
    void analyse(AnalysisData sample, FindingBuilder builder);

    /** Whether a row is one of the tests that a family takes when it names no terms. */
    default boolean isMain(Finding.Row row) {
        return row.layout().equals(layouts().get(0));
    }

    /** What its tests look for if they are one-sided, such as "the mean is higher than 0". */
    default Optional<String> oneSided() {
        return Optional.empty();
    }

    /** The test that gives {@link #reportedP}, where that is not the test of the row's own statistic. */
    default Optional<String> reportedTest() {
        return Optional.empty();
    }

    /** The statistic whose sign is the direction of its tests, where that need not be the estimate's. */
    default Optional<Statistic> direction() {
        return Optional.empty();
    }

    /** Whether its correction for pairs is other than the default. A stored protocol spells defaults out, so only the value may count. */
    default boolean asksForCorrection() {
        return false;
    }

    /** A row's p value after the analysis's own corrections, which a family corrects further; see {@link Decision}. */
    default OptionalDouble reportedP(Finding.Row row) {
        return row.value(row.values().containsKey(Statistic.P_ADJUSTED) ? Statistic.P_ADJUSTED : Statistic.P);
    }

    /**
     * The same where the protocol asks for this very test: in a family's {@code terms}, a rule that requires significance,
     * or a pointer to its p. A test that is seldom the point of its row has a value here alone, and otherwise decides nothing.
     */
    default OptionalDouble requestedP(Finding.Row row) {
        return reportedP(row);
    }

    @Override
    default List<Citation> citations() {
        return Citations.citedIn(methods(Tense.PAST));
    }

    /** The results in words. */
    default List<Statement> statements(List<Finding> findings, double alpha) {
        return findings.stream()
                .flatMap(finding -> finding.statement().stream())
                .toList();
    }
}
