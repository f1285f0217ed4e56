package org.gaitbook.api;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.analyses.Finding;
import org.gaitbook.data.cohort.Repeats;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.quality.RecordingResult;
import org.gaitbook.recording.Trial;
import org.gaitbook.results.Results;
import tech.tablesaw.api.Table;

/** What a run found: what the result files hold, in their order. */
public final class StudyResults {

    /**
     * One outcome of one participant in one condition.
     *
     * @param levels the level of each factor; with {@code data.repeats}, also the number of the repeat under {@code repeat}, as in the other records of a trial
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

    /**
     * The verdict on one hypothesis.
     *
     * @param verdict {@code supported}, {@code not_supported} or {@code not_testable}
     * @param exploratory whether a deviation from the lock touches it; false without a lock
     * @param cautions why an analysis that it rests on is unsafe for these data; show them with the verdict
     */
    public record HypothesisVerdict(
            String hypothesis, String statement, String verdict, boolean exploratory, List<String> cautions) {}

    /**
     * Something found in a recording, in seconds from its first row.
     *
     * @param type as in {@code events.csv}, such as {@code heel_strike} or {@code stride}
     * @param end empty for a moment
     * @param kept whether a metric used it
     */
    public record Event(
            String participant,
            Map<String, String> levels,
            String type,
            double time,
            OptionalDouble end,
            boolean kept) {}

    /**
     * One row of {@code quality.csv}.
     *
     * @param flag the kind of doubt, such as {@code clipping}; or {@code excluded}; or {@code note} for routine handling
     */
    public record QualityFlag(
            String participant, Map<String, String> levels, String file, String flag, String reason) {}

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
                                levels(values.trial()),
                                m.episode() == 0 ? OptionalInt.empty() : OptionalInt.of(m.episode()),
                                m.outcome(),
                                m.value(),
                                units.getOrDefault(m.outcome(), ""),
                                m.note())))
                .toList();
    }

    /** The rows of {@link #metrics} as a new Tablesaw table, with the columns of {@code metrics.csv}. */
    public Table outcomes() {
        return OutcomeRows.table(results.design().names(), results.hasRepeats(), metrics());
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
                .map(e -> new Excluded(e.trial().participant(), levels(e.trial()), e.file(), e.rule(), e.reason()))
                .toList();
    }

    /** One verdict for each hypothesis, in the protocol's order. */
    public List<HypothesisVerdict> hypotheses() {
        return results.hypotheses().stream()
                .map(each -> new HypothesisVerdict(
                        each.name(),
                        each.hypothesis().statement().strip(),
                        Scalars.word(each.verdict()),
                        each.exploratory(),
                        each.cautions()))
                .toList();
    }

    public List<Event> events() {
        return results.recordings().stream()
                .flatMap(recording -> recording.events().stream()
                        .map(event -> new Event(
                                recording.trial().participant(),
                                levels(recording.trial()),
                                Scalars.word(event.kind()),
                                event.time(),
                                event.end() == event.time() ? OptionalDouble.empty() : OptionalDouble.of(event.end()),
                                event.kept())))
                .toList();
    }

    public List<QualityFlag> qualityFlags() {
        return results.recordings().stream()
                .flatMap(recording -> Stream.concat(
                        recording.exclusion().stream().map(each -> flag(recording, "excluded", each.reason())),
                        recording.remarks().stream()
                                .map(each -> flag(
                                        recording,
                                        each.flag().map(Scalars::word).orElse("note"),
                                        each.text()))))
                .toList();
    }

    private static QualityFlag flag(RecordingResult recording, String flag, String reason) {
        return new QualityFlag(
                recording.trial().participant(), levels(recording.trial()), recording.file(), flag, reason);
    }

    private static Map<String, String> levels(Trial trial) {
        return (trial.isRepeat() ? trial.cell().with(Repeats.COLUMN, "" + trial.repeat()) : trial.cell()).levels();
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
