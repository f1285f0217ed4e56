package org.gaitbook.analyses.lookup;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Decision;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.stats.Summary;
import org.jspecify.annotations.Nullable;

/**
 * Finds the number that a {@link ResultPointer} names.
 *
 * @param alpha the study's, for the interval of a cell's mean
 */
public record ResultLookup(OutcomeTable table, List<AnalysisResult> analyses, double alpha) {
    /** What can be asked of a cell, with one value per participant. */
    static final List<String> CELL_STATISTICS =
            List.of("mean", "sd", "se", "ci_low", "ci_high", "median", "q1", "q3", "min", "max", "n");

    /**
     * A number, or why there is none.
     *
     * @param unknown whether the pointer names nothing, as opposed to a result that these data leave undefined
     */
    public record Answer(OptionalDouble value, Statistic statistic, String reason, boolean unknown) {
        static Answer of(double value, Statistic statistic) {
            return new Answer(OptionalDouble.of(value), statistic, "", false);
        }

        static Answer none(String statistic, String reason, boolean unknown) {
            return new Answer(OptionalDouble.empty(), summary(statistic), reason, unknown);
        }
    }

    /** The pointer's analysis, outcome and levels exist. */
    public Answer find(ResultPointer pointer) {
        if (pointer.analysis() == null) {
            return cell(pointer);
        }
        String name = pointer.statistic();
        List<Finding.Row> rows = rows(pointer);
        List<Answer> found = rows.stream()
                .flatMap(row -> row.values().entrySet().stream())
                .filter(entry -> entry.getKey().name().equals(name))
                .map(entry -> Answer.of(entry.getValue(), entry.getKey()))
                .distinct()
                .toList();
        if (found.size() > 1) {
            return Answer.none(name, "Several rows of the analysis have this term and statistic.", true);
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        String notes = (rows.isEmpty()
                        ? allRows(pointer).filter(row -> row.values().isEmpty())
                        : rows.stream())
                .map(Finding.Row::note)
                .filter(note -> !note.isEmpty())
                .distinct()
                .collect(Collectors.joining(" "));
        if (notes.isEmpty() && rows.isEmpty() && isPredictor(pointer)) {
            return dropped(pointer);
        }
        String lacking = Words.capital(unknown(pointer)) + ".";
        if (notes.isEmpty()) {
            return Answer.none(name, lacking, true);
        }
        return Answer.none(name, mayBeMisnamed(rows, name) ? notes + " " + lacking : notes, false);
    }

    /** Whether computed rows have no column for the statistic, so that their notes may be about something else. */
    private static boolean mayBeMisnamed(List<Finding.Row> rows, String statistic) {
        return rows.stream().anyMatch(row -> !row.values().isEmpty())
                && rows.stream()
                        .flatMap(row -> row.layout().shown().stream())
                        .noneMatch(shown -> shown.name().equals(statistic));
    }

    private Answer dropped(ResultPointer pointer) {
        Statistic statistic = allRows(pointer)
                .flatMap(row -> row.values().keySet().stream())
                .filter(each -> each.name().equals(pointer.statistic()))
                .findFirst()
                .orElseGet(() -> summary(pointer.statistic()));
        String reason = "The term " + termWords(pointer) + " was not significant, so the model dropped it.";
        return new Answer(OptionalDouble.empty(), statistic, reason, false);
    }

    private String termWords(ResultPointer pointer) {
        return startingTerm(pointer).map(Term::words).orElse(pointer.termName());
    }

    /** Whether the term is one that a regression starts with, and so may keep or drop. */
    public boolean isPredictor(ResultPointer pointer) {
        return startingTerm(pointer).isPresent();
    }

    private Optional<Term> startingTerm(ResultPointer pointer) {
        List<Outcome> unlikeFactors = table.outcomes().stream()
                .filter(outcome -> !table.design().names().contains(outcome.name()))
                .toList();
        return analysis(pointer.analysis()).stream()
                .flatMap(result -> result.entry().analysis().startingTerms(unlikeFactors).stream())
                .filter(term -> term.name().equals(pointer.termName()))
                .findFirst();
    }

    /** Says which of the term and the statistic the analysis lacks, and what it has. */
    String unknown(ResultPointer pointer) {
        String subject = "the analysis '" + pointer.analysis() + "' ";
        if (!rows(pointer).isEmpty()) {
            return subject + "gives no statistic '" + pointer.statistic() + "'"
                    + (pointer.term() == null ? "" : " for '" + pointer.term() + "'") + ". "
                    + Spelling.remedy(pointer.statistic(), statistics(rows(pointer).stream()));
        }
        List<String> terms = allRows(pointer)
                .map(row -> row.term().name())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        return subject
                + (pointer.term() == null ? "needs a 'term'. " : "has no term '" + pointer.term() + "'. ")
                + (terms.isEmpty() ? "Leave 'term' out" : Spelling.remedy(pointer.termName(), terms));
    }

    public static List<String> statistics(Stream<Finding.Row> rows) {
        return rows.flatMap(row -> row.values().keySet().stream())
                .map(Statistic::name)
                .distinct()
                .toList();
    }

    /**
     * The {@code se}, {@code sd}, {@code ci_low} or {@code ci_high} of a result. The plain name belongs to a row's main
     * estimate alone; that of any other statistic has its name in front, as {@code eta2_partial_ci_low}.
     */
    public ResultPointer companion(ResultPointer pointer, String name) {
        String own = pointer.statistic() + "_" + name;
        List<Finding.Row> rows = rows(pointer);
        String main = rows.stream()
                .filter(row -> statistics(Stream.of(row)).contains(name))
                .flatMap(row -> row.values().keySet().stream())
                .filter(statistic -> statistic.format() != Statistic.Format.COUNT)
                .map(Statistic::name)
                .min(Comparator.comparingInt(each -> each.equals("estimate") ? 0 : 1))
                .orElse("");
        boolean plain = !statistics(rows.stream()).contains(own)
                && List.of("mean", "estimate", main).contains(pointer.statistic());
        return pointer.withStatistic(plain ? name : own);
    }

    /** "Harmonic ratio (ML), older, overground − treadmill: Adjusted p". */
    public String words(ResultPointer pointer) {
        String place = place(pointer);
        return outcome(pointer).words() + (place.isEmpty() ? "" : ", " + place) + ": "
                + find(pointer).statistic().heading();
    }

    /** The levels and the term, for a reader. */
    public String place(ResultPointer pointer) {
        String term = rows(pointer).stream()
                .map(row -> row.term().words())
                .findFirst()
                .orElseGet(() -> termWords(pointer));
        return Stream.of(pointer.levelWords(table.design()), term)
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** The outcomes, then whatever else these analyses give results of. */
    public static List<Outcome> withSubjects(List<Outcome> outcomes, Collection<AnalysisEntry> entries) {
        return Stream.concat(outcomes.stream(), entries.stream().flatMap(entry -> entry.analysis().subject().stream()))
                .distinct()
                .toList();
    }

    /** All that a result can be of. */
    public List<Outcome> outcomes() {
        return withSubjects(
                table.outcomes(), analyses.stream().map(AnalysisResult::entry).toList());
    }

    public Outcome outcome(ResultPointer pointer) {
        return outcomes().stream()
                .filter(outcome -> outcome.name().equals(pointer.outcome()))
                .findFirst()
                .orElse(OutcomeTable.NO_OUTCOME);
    }

    public Optional<AnalysisResult> analysis(@Nullable String name) {
        return analyses.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    /** What decides the test of the pointer's term, for a rule that asks for it; empty if it names no test. */
    public Optional<Decision> decision(ResultPointer pointer) {
        return decision(pointer, true);
    }

    private Optional<Decision> decision(ResultPointer pointer, boolean requested) {
        return analysis(pointer.analysis()).stream()
                .flatMap(result -> findings(pointer)
                        .flatMap(finding -> finding.rows().stream()
                                .filter(row -> pointer.selects(row)
                                        && row.term().name().equals(pointer.termName()))
                                .flatMap(row -> (requested
                                                ? result.requestedDecision(finding, row)
                                                : result.decision(finding, row))
                                        .stream())))
                .findFirst();
    }

    /** The p value by which the report judges the pointer's term. */
    public OptionalDouble decidingP(ResultPointer pointer) {
        return decision(pointer, pointer.statistic().equals(Statistic.P.name())).stream()
                .mapToDouble(Decision::p)
                .findFirst();
    }

    /** The significance level of the pointer's analysis, which may have one of its own. */
    public double alpha(ResultPointer pointer) {
        return analysis(pointer.analysis()).map(AnalysisResult::alpha).orElse(alpha);
    }

    /** Why the analysis or summary behind the pointer's result is unsafe for these data. */
    public List<String> cautions(ResultPointer pointer) {
        if (pointer.analysis() == null) {
            List<String> partly = table.unequallyAveraged(outcome(pointer), pointer.where(), List.of());
            return partly.isEmpty()
                    ? List.of()
                    : List.of(
                            "The values of " + (partly.size() == 1 ? "participant " : "participants ")
                                    + Words.some(partly)
                                    + " were averaged over an incomplete set of conditions, which biases the summary if the conditions differ. Choose one level of each condition in 'where'.");
        }
        return findings(pointer)
                .flatMap(finding -> finding.cautions().stream())
                .distinct()
                .toList();
    }

    public List<Finding.Row> rows(ResultPointer pointer) {
        return allRows(pointer)
                .filter(row -> row.term().name().equals(pointer.termName()))
                .toList();
    }

    private Stream<Finding> findings(ResultPointer pointer) {
        return analysis(pointer.analysis()).stream()
                .flatMap(result -> result.findings().stream())
                .filter(finding -> finding.outcome().name().equals(pointer.outcomeName()))
                .filter(finding -> finding.stratum().matches(pointer.where()));
    }

    public Stream<Finding.Row> allRows(ResultPointer pointer) {
        return findings(pointer)
                .flatMap(finding -> finding.rows().stream())
                .filter(row -> pointer.selects(row)
                        || (row.within().levels().isEmpty() && row.values().isEmpty()));
    }

    private Answer cell(ResultPointer pointer) {
        String name = pointer.statistic();
        if (!CELL_STATISTICS.contains(name)) {
            return Answer.none(name, "A cell has no statistic '" + name + "'.", true);
        }
        double[] values = table.values(outcome(pointer), pointer.where(), Cell.ALL);
        if (name.equals("n")) {
            return Answer.of(values.length, Statistic.N);
        }
        if (values.length == 0) {
            return Answer.none(name, table.subjects().noValue(), false);
        }
        try {
            boolean exact = !table.subjects().areSample() && name.equals("mean");
            return Answer.of(
                    summarise(Summary.of(values), name),
                    exact ? new Statistic(name, "Model result", Statistic.Format.MEASURE) : summary(name));
        } catch (Undefined e) {
            return Answer.none(name, Words.capital(e.reason()) + ".", false);
        }
    }

    private double summarise(Summary summary, String name) {
        return switch (name) {
            case "mean" -> summary.mean();
            case "sd" -> summary.sd();
            case "se" -> summary.se();
            case "ci_low" -> summary.interval(1 - alpha).low();
            case "ci_high" -> summary.interval(1 - alpha).high();
            case "median" -> summary.median();
            case "q1" -> summary.lowerQuartile();
            case "q3" -> summary.upperQuartile();
            case "min" -> summary.min();
            case "max" -> summary.max();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Statistic summary(String name) {
        String heading = switch (name) {
            case "sd", "se", "q1", "q3" -> name.toUpperCase(Locale.ROOT);
            case "ci_low", "ci_high" -> "CI " + name.substring("ci_".length());
            case "mean", "median", "min", "max" -> Words.capital(name);
            default -> name;
        };
        return new Statistic(name, heading, Statistic.Format.MEASURE);
    }
}
