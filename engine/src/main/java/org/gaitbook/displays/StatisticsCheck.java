package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.analyses.lookup.PointerCheck;
import org.gaitbook.analyses.lookup.ResultLookup;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Spelling;

/** Finds, without data, the outcomes, terms and statistics of a table that none of its analyses gives. */
public record StatisticsCheck(StatisticsSpec spec, PointerCheck pointers, Faults faults) {

    /** All that one analysis can give. */
    private record Offer(List<String> terms, List<String> statistics) {

        List<String> selected(String term) {
            return terms.stream()
                    .filter(name -> StatisticsSpec.selects(term, name))
                    .toList();
        }
    }

    public void run() {
        List<Outcome> chosen = spec.chosen(pointers.outcomes(), pointers::entry);
        List<Optional<Offer>> offers = new ArrayList<>();
        for (String name : spec.analyses()) {
            AnalysisEntry entry = pointers.entry(name);
            if (entry.analysis().needsEpisodes()) {
                faults.add(
                        "analyses",
                        "the analysis '" + name
                                + "' has a result for each number of episodes, which its own tables show. Remove it here");
                return;
            }
            entry.selected(pointers.outcomes()).stream()
                    .filter(chosen::contains)
                    .findFirst()
                    .ifPresent(outcome -> offers.add(offer(name, outcome)));
        }
        if (offers.isEmpty()) {
            faults.add("outcomes", "none of the table's analyses covers its outcomes. Name outcomes that they analyse");
        } else if (offers.stream().allMatch(Optional::isPresent)) {
            List<Offer> known = offers.stream().map(Optional::orElseThrow).toList();
            spec.terms().keySet().forEach(term -> checkTerm(term, known));
            checkStatistics(known);
        }
    }

    private Optional<Offer> offer(String analysis, Outcome outcome) {
        List<Finding.Row> rows = pointers.rows(analysis, outcome);
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        // Whether a model keeps a term depends on the data, so all that it starts with count.
        List<String> predictors = pointers.entry(analysis).analysis().startingTerms(List.of()).stream()
                .map(Term::name)
                .toList();
        List<String> statistics = new ArrayList<>(ResultLookup.statistics(rows.stream()));
        if (pointers.inFamily(analysis)) {
            statistics.add(Statistic.P_FAMILY.name());
        }
        return Optional.of(new Offer(
                Stream.concat(rows.stream().map(row -> row.term().name()), predictors.stream())
                        .distinct()
                        .toList(),
                statistics));
    }

    private void checkTerm(String name, List<Offer> offers) {
        List<String> most = offers.stream()
                .map(offer -> offer.selected(name))
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        List<String> known = offers.stream()
                .flatMap(offer -> offer.terms().stream())
                .distinct()
                .toList();
        faults.addIf(
                most.isEmpty(),
                "terms",
                "the table's analyses have no term '" + name + "'. "
                        + (known.equals(List.of(""))
                                ? "Their one term has no name: write it as '" + StatisticsSpec.UNNAMED + "'"
                                : Spelling.remedy(name, known)));
        if (most.size() > 1) {
            faults.add("terms", "'" + name + "' fits several terms of one analysis. Name one: " + Words.or(most));
        }
    }

    private void checkStatistics(List<Offer> offers) {
        List<String> known = offers.stream()
                .flatMap(offer -> offer.statistics().stream())
                .distinct()
                .toList();
        spec.statistics()
                .forEach(name -> faults.addIf(
                        !known.contains(name),
                        "statistics",
                        "the table's analyses give no statistic '" + name + "'. " + Spelling.remedy(name, known)));
    }
}
