package org.gaitbook.api;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.analyses.Finding;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.results.Results;

/** What a run found: the rows of {@code metrics.csv}, {@code statistics.csv} and {@code exclusions.csv}, in order. */
public final class StudyResults {

    /**
     * One outcome of one participant in one condition.
     *
     * @param levels the level of each factor
     * @param episode counted from 1; empty for a whole recording
     * @param value empty if it is undefined, with the reason in {@code note}
     */
    public record MetricValue(
            String participant,
            Map<String, String> levels,
            OptionalInt episode,
            String outcome,
            OptionalDouble value,
            String unit,
            String note) {}

    /**
     * One number of an analysis. What could not be computed has no {@code statistic} and no value, but a {@code note}.
     *
     * @param stratum the level of each factor in the analysis's {@code by}
     */
    public record StatisticValue(
            String analysis,
            String outcome,
            Map<String, String> stratum,
            String term,
            String statistic,
            OptionalDouble value,
            String note) {}

    /** A participant, recording or time span that was left out; {@code file} is empty for a participant. */
    public record Excluded(String participant, Map<String, String> levels, String file, String rule, String reason) {}

    private final Results results;
    private final List<String> warnings;

    StudyResults(Results results, List<String> warnings) {
        this.results = results;
        this.warnings = List.copyOf(warnings);
    }

    public List<MetricValue> metrics() {
        Map<String, String> units =
                results.table().outcomes().stream().collect(Collectors.toMap(Outcome::name, Outcome::unit));
        return results.trials().stream()
                .flatMap(values -> values.measurements().stream()
                        .map(m -> new MetricValue(
                                values.trial().participant(),
                                values.trial().cell().levels(),
                                m.episode() == 0 ? OptionalInt.empty() : OptionalInt.of(m.episode()),
                                m.outcome(),
                                m.value(),
                                units.getOrDefault(m.outcome(), ""),
                                m.note())))
                .toList();
    }

    public List<StatisticValue> statistics() {
        return results.analyses().stream()
                .flatMap(analysis -> analysis.findings().stream()
                        .flatMap(finding ->
                                finding.rows().stream().flatMap(row -> statistics(analysis.name(), finding, row))))
                .toList();
    }

    private static Stream<StatisticValue> statistics(String analysis, Finding finding, Finding.Row row) {
        String outcome = finding.outcome().name();
        Map<String, String> stratum = finding.stratum(row).levels();
        String term = row.term().name();
        return Stream.concat(
                row.values().entrySet().stream()
                        .map(e -> new StatisticValue(
                                analysis,
                                outcome,
                                stratum,
                                term,
                                e.getKey().name(),
                                OptionalDouble.of(e.getValue()),
                                "")),
                Stream.of(row.note())
                        .filter(note -> !note.isEmpty())
                        .map(note -> new StatisticValue(
                                analysis, outcome, stratum, term, "", OptionalDouble.empty(), note)));
    }

    public List<Excluded> exclusions() {
        return results.leftOut().stream()
                .map(e -> new Excluded(
                        e.trial().participant(), e.trial().cell().levels(), e.file(), e.rule(), e.reason()))
                .toList();
    }

    /** What a reader must know before trusting the numbers. */
    public List<String> warnings() {
        return warnings;
    }

    /** Whether the data are simulated. Say so wherever you show the results. */
    public boolean simulated() {
        return results.provenance().simulated();
    }
}
