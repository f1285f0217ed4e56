package org.gaitbook.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gaitbook.document.Block;
import org.gaitbook.document.Table;
import org.gaitbook.document.Table.Column;
import org.gaitbook.document.Table.Entry;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Measurement;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.quality.RecordingResult;
import org.gaitbook.results.Results;

/** The tables that account for every recording and every missing value. */
final class RecordingTables {

    private RecordingTables() {}

    static List<Block> of(Results results) {
        if (!results.subjects().areSample()) {
            Table missing = undefined(results);
            return missing.rows().isEmpty() ? List.of() : List.of(missing);
        }
        List<Block> blocks = new ArrayList<>();
        if (!results.recordings().isEmpty()) {
            blocks.add(QualityTable.of(results.recordings()));
        }
        Table missing = undefined(results);
        if (!missing.rows().isEmpty()) {
            blocks.add(missing);
        }
        return blocks;
    }

    static Optional<Table> exclusions(Results results) {
        List<List<Entry>> rows = results.leftOut().stream()
                .map(e -> Entry.row(
                        e.trial().participant(),
                        Words.capital(e.trial().cellWords())
                                + (e.trial().isRepeat() && !results.recordings().isEmpty()
                                        ? " (" + e.file() + ")"
                                        : ""),
                        Words.heading(e.rule()),
                        Words.capital(e.reason())))
                .toList();
        List<Column> columns = List.of(
                Column.stub("Participant"),
                Column.text(Words.capital(results.trialNoun())),
                Column.text("Rule"),
                Column.text("Reason"));
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table("exclusions", "Exclusions", columns, rows, List.of()));
    }

    private static Table undefined(Results results) {
        Map<String, String> words =
                results.table().outcomes().stream().collect(Collectors.toMap(Outcome::name, Outcome::words));
        List<List<Entry>> rows = new ArrayList<>();
        for (RecordingResult recording : results.analysed()) {
            recording.measurements().stream()
                    .filter(m -> m.value().isEmpty())
                    .collect(Collectors.groupingBy(
                            m -> reason(m, recording),
                            LinkedHashMap::new,
                            Collectors.mapping(
                                    m -> words.getOrDefault(m.outcome(), m.outcome()),
                                    Collectors.toCollection(LinkedHashSet::new))))
                    .forEach((reason, outcomes) -> rows.add(Entry.row(
                            results.subjects().words(recording.trial()),
                            String.join("; ", outcomes),
                            Words.capital(reason))));
        }
        List<Column> columns =
                List.of(Column.stub(results.subjects().trialHeading()), Column.text("Outcomes"), Column.text("Reason"));
        return new Table("not-computed", "Values that were not computed", columns, rows, List.of());
    }

    /** Why a value is missing, with the episodes in which its outcome lacks a value for that reason. */
    private static String reason(Measurement missing, RecordingResult recording) {
        List<String> episodes = recording.measurements().stream()
                .filter(m -> m.episode() > 0
                        && m.outcome().equals(missing.outcome())
                        && m.note().equals(missing.note()))
                .map(m -> "" + m.episode())
                .toList();
        return missing.note()
                + (episodes.isEmpty()
                        ? ""
                        : (episodes.size() == 1 ? " (episode " : " (episodes ") + Words.and(episodes) + ")");
    }
}
