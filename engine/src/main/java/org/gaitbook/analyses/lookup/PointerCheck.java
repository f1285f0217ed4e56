package org.gaitbook.analyses.lookup;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.families.Family;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Validates {@link ResultPointer}s before there are data. The available terms and statistics come from a dry run of the
 * analysis on random outcomes, whose numbers are discarded. What the dry run cannot compute is left to
 * {@link ResultLookup}, which then gives the reason.
 */
public final class PointerCheck {
    private static final int MOST_CELLS = 200;

    private final Design design;
    private final List<Outcome> outcomes;
    private final Map<String, List<String>> categories;
    private final Map<String, AnalysisEntry> analyses;
    private final Collection<Family> families;
    private final Map<List<String>, ResultLookup> dryRuns = new HashMap<>();
    private @Nullable OutcomeTable madeUp;

    /** For a protocol with no other fault; {@code categories} are those of the participant table. */
    public PointerCheck(
            Design design,
            List<Outcome> outcomes,
            Map<String, List<String>> categories,
            Map<String, AnalysisEntry> analyses,
            Collection<Family> families) {
        this.design = design;
        this.outcomes = outcomes;
        this.categories = categories;
        this.analyses = analyses;
        this.families = families;
    }

    /** What is wrong with a pointer, with the remedy. Its analysis, outcome, factors and levels are declared. */
    public Optional<String> fault(ResultPointer pointer) {
        if (pointer.where().containsValue(List.of())) {
            return Optional.of("'where' lists no level. Name one");
        }
        boolean byEpisodes = pointer.analysis() != null
                && entry(pointer.analysis()).analysis().needsEpisodes();
        if (byEpisodes != (pointer.episodes() != null)) {
            return Optional.of(
                    byEpisodes
                            ? "this analysis has a result for each number of episodes. Give it as a single value, with 'episodes'"
                            : "'episodes' belongs to an episode bootstrap. Remove it");
        }
        if (pointer.analysis() == null) {
            return cellFault(pointer);
        }
        AnalysisEntry entry = entry(pointer.analysis());
        return outcomeFault(pointer, entry).or(() -> levelFault(pointer, entry)).or(() -> termFault(pointer, entry));
    }

    /** The same for the result's {@link ResultLookup#companion}; the pointer itself has no fault. */
    public Optional<String> companionFault(ResultPointer pointer, String name) {
        if (pointer.analysis() == null) {
            return pointer.statistic().equals("mean")
                    ? Optional.empty()
                    : Optional.of(
                            "of a cell's statistics only the mean has an uncertainty. Give each number by itself");
        }
        return fault(dryRun(pointer).companion(pointer, name));
    }

    public Design design() {
        return design;
    }

    public AnalysisEntry entry(@Nullable String name) {
        return Objects.requireNonNull(analyses.get(name));
    }

    private static Optional<String> cellFault(ResultPointer pointer) {
        if (pointer.outcome() == null) {
            return Optional.of("no 'outcome' is named. Add it");
        }
        if (pointer.term() != null) {
            return Optional.of("a 'term' belongs to an analysis. Add 'analysis', or remove 'term'");
        }
        return ResultLookup.CELL_STATISTICS.contains(pointer.statistic())
                ? Optional.empty()
                : Optional.of("without an 'analysis' there is no statistic '" + pointer.statistic() + "'. "
                        + Spelling.remedy(pointer.statistic(), ResultLookup.CELL_STATISTICS));
    }

    private Optional<String> outcomeFault(ResultPointer pointer, AnalysisEntry entry) {
        String subject = "the analysis '" + pointer.analysis() + "' ";
        if (!entry.analysis().needsData()) {
            return Optional.ofNullable(pointer.outcome()).map(name -> subject + "uses no data. Remove 'outcome'");
        }
        List<String> known =
                entry.selected(outcomes).stream().map(Outcome::name).toList();
        return known.contains(pointer.outcomeName())
                ? Optional.empty()
                : Optional.of(subject
                        + (pointer.outcome() == null
                                ? "needs an 'outcome'. "
                                : "leaves out '" + pointer.outcome() + "'. ")
                        + Spelling.remedy(pointer.outcomeName(), known));
    }

    private Optional<String> levelFault(ResultPointer pointer, AnalysisEntry entry) {
        for (String factor : design.names()) {
            List<String> named = pointer.levels(factor);
            List<String> used = entry.levels(design, factor);
            if (entry.by().contains(factor)) {
                if (named.size() != 1 || !used.containsAll(named)) {
                    return Optional.of("the analysis '" + pointer.analysis() + "' is repeated by " + factor
                            + ". Name one level in 'where': " + Words.or(used));
                }
            } else if (pointer.episodes() != null
                    && pointer.term() == null
                    && entry.analysis().factors().contains(factor)) {
                if (named.size() != 1 || !used.containsAll(named)) {
                    return Optional.of("name a 'term', or one level of " + factor + " in 'where': " + Words.or(used));
                }
            } else if (!named.isEmpty() && !Set.copyOf(named).equals(Set.copyOf(used))) {
                return Optional.of("the analysis '" + pointer.analysis() + "' has no result for " + Words.and(named)
                        + " alone. Leave " + factor + " out here, or add it to the analysis's 'by'");
            }
        }
        return Optional.empty();
    }

    private Optional<String> termFault(ResultPointer pointer, AnalysisEntry entry) {
        if (design.cells(design.names()).size() > MOST_CELLS) {
            return Optional.empty();
        }
        ResultLookup dry = dryRun(pointer);
        if (pointer.episodes() != null && dry.allRows(pointer).findAny().isEmpty()) {
            return Optional.of("the analysis '" + pointer.analysis() + "' does not draw " + pointer.episodes()
                    + " episodes. Name a number in its range");
        }
        boolean corrected = pointer.statistic().equals(Statistic.P_FAMILY.name()) && inFamily(pointer.analysis());
        ResultPointer asked = corrected ? pointer.withStatistic(Statistic.P.name()) : pointer;
        if (dry.isPredictor(pointer)) {
            // Whether a model keeps a term depends on the data, so the other terms show what it can have.
            List<String> known = ResultLookup.statistics(dry.allRows(pointer));
            return known.isEmpty() || known.contains(asked.statistic())
                    ? Optional.empty()
                    : Optional.of("the analysis '" + pointer.analysis() + "' gives no statistic '" + asked.statistic()
                            + "'. " + Spelling.remedy(asked.statistic(), known));
        }
        boolean unknownTerm = !entry.analysis().startingTerms(List.of()).isEmpty()
                && dry.rows(asked).isEmpty()
                && dry.allRows(asked).anyMatch(row -> !row.values().isEmpty());
        return unknownTerm || dry.find(asked).unknown() ? Optional.of(dry.unknown(asked)) : Optional.empty();
    }

    /** The rows that an analysis gives of an outcome; none if the dry run cannot show them all. */
    public List<Finding.Row> rows(String analysis, Outcome outcome) {
        if (design.cells(design.names()).size() > MOST_CELLS) {
            return List.of();
        }
        List<Finding.Row> rows =
                dryRun(new ResultPointer(analysis, outcome.name(), Map.of(), null, "")).analyses().stream()
                        .flatMap(result -> result.findings().stream())
                        .flatMap(finding -> finding.rows().stream())
                        .toList();
        return rows.stream().anyMatch(row -> row.values().isEmpty()) ? List.of() : rows;
    }

    public List<Outcome> outcomes() {
        return outcomes;
    }

    public boolean inFamily(@Nullable String analysis) {
        return families.stream().anyMatch(family -> family.analyses().contains(analysis));
    }

    private ResultLookup dryRun(ResultPointer pointer) {
        String name = Objects.requireNonNull(pointer.analysis());
        return dryRuns.computeIfAbsent(List.of(name, pointer.outcomeName()), key -> {
            AnalysisEntry single = entry(name).only(pointer.outcomeName());
            double alpha = 0.05;
            return new ResultLookup(madeUp(), List.of(single.run(name, madeUp(), alpha, 1)), alpha);
        });
    }

    public OutcomeTable madeUp() {
        if (madeUp == null) {
            madeUp = new MadeUpOutcomes(design, outcomes, categories).table();
        }
        return madeUp;
    }
}
