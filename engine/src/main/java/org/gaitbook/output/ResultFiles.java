package org.gaitbook.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.data.cohort.Repeats;
import org.gaitbook.document.Digits;
import org.gaitbook.document.SpreadsheetText;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.preregistration.Deviations;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.published.Reproduction;
import org.gaitbook.quality.RecordingResult;
import org.gaitbook.recording.InputFile;
import org.gaitbook.recording.Trial;
import org.gaitbook.results.Results;

/** Writes the tidy tables of a run: UTF-8 CSV at full precision. */
public final class ResultFiles {

    private final Results results;
    private final List<String> factors;
    private final boolean repeats;

    private ResultFiles(Results results) {
        this.results = results;
        factors = results.design().names();
        repeats = results.hasRepeats();
    }

    public static void write(Results results, Path folder) throws IOException {
        ResultFiles files = new ResultFiles(results);
        write(folder.resolve(TidyFile.METRICS.fileName()), files.metrics());
        write(folder.resolve(TidyFile.STATISTICS.fileName()), files.statistics());
        write(folder.resolve(TidyFile.EVENTS.fileName()), files.events());
        write(folder.resolve(TidyFile.EXCLUSIONS.fileName()), files.exclusions());
        write(folder.resolve(TidyFile.QUALITY.fileName()), files.quality());
        if (!results.hypotheses().isEmpty()) {
            write(folder.resolve(TidyFile.HYPOTHESES.fileName()), HypothesisFile.rows(results));
        }
        if (results.sensitivity().isPresent()) {
            write(
                    folder.resolve(TidyFile.SENSITIVITY.fileName()),
                    SensitivityFile.rows(results.sensitivity().get(), results));
        }
        if (results.reproduction().isPresent()) {
            write(
                    folder.resolve(TidyFile.PUBLISHED.fileName()),
                    files.published(results.reproduction().get()));
        }
        if (results.deviations().lock().isPresent()) {
            write(
                    folder.resolve(TidyFile.DEVIATIONS.fileName()),
                    results.deviations().rows());
            Files.writeString(
                    folder.resolve(Deviations.LOCK_FILE),
                    results.deviations().lock().get().text());
        }
        if (results.provenance().simulated()) {
            Files.writeString(
                    folder.resolve(InputFile.SIMULATED_RESULTS),
                    "Every result in this folder comes from simulated data.\n");
        }
    }

    private static void write(Path file, Stream<List<String>> rows) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file)) {
            rows.forEachOrdered(row ->
                    csv.writeRecord(row.stream().map(SpreadsheetText::defuse).toList()));
        }
    }

    private Stream<List<String>> metrics() {
        Map<String, String> units =
                results.table().outcomes().stream().collect(Collectors.toMap(Outcome::name, Outcome::unit));
        return table(
                header("episode", "outcome", "value", "unit", "note"),
                results.trials().stream()
                        .flatMap(values -> values.measurements().stream()
                                .map(m -> row(
                                        values.trial(),
                                        m.episode() == 0 ? "" : "" + m.episode(),
                                        m.outcome(),
                                        number(m.value()),
                                        units.getOrDefault(m.outcome(), ""),
                                        m.note()))));
    }

    private Stream<List<String>> statistics() {
        List<List<String>> rows = new ArrayList<>();
        for (AnalysisResult analysis : results.analyses()) {
            for (Finding finding : analysis.findings()) {
                String exploratory = results.deviations()
                        .cell(results.deviations().exploratory().touches(analysis, finding));
                for (Finding.Row row : finding.rows()) {
                    List<String> keys = List.of(
                            analysis.name(),
                            finding.outcome().name(),
                            finding.stratum(row).stratum(),
                            row.term().name());
                    row.values()
                            .forEach((statistic, value) ->
                                    rows.add(joined(keys, statistic.name(), number(value), "", exploratory)));
                    if (!row.note().isEmpty()) {
                        rows.add(joined(keys, "", "", row.note(), exploratory));
                    }
                }
            }
        }
        return table(
                List.of("analysis", "outcome", "stratum", "term", "statistic", "value", "note", "exploratory"),
                rows.stream());
    }

    private Stream<List<String>> published(Reproduction reproduction) {
        List<List<String>> rows = new ArrayList<>();
        for (Reproduction.Group group : reproduction.groups()) {
            for (Reproduction.Line line : group.lines()) {
                for (Reproduction.Part part : line.parts()) {
                    ResultPointer pointer = part.pointer();
                    rows.add(List.of(
                            group.name(),
                            Objects.requireNonNullElse(pointer.analysis(), ""),
                            pointer.outcomeName(),
                            pointer.stratum(results.design()),
                            pointer.termName(),
                            pointer.statistic(),
                            part.published(),
                            part.value().isEmpty()
                                    ? ""
                                    : part.mark().orElse(number(part.value().getAsDouble())),
                            part.mark().isPresent() ? "" : line.unit(),
                            part.verdict().map(Scalars::word).orElse(""),
                            part.note(),
                            results.deviations()
                                    .cell(results.deviations().exploratory().touches(pointer))));
                }
            }
        }
        return table(
                List.of(
                        "table",
                        "analysis",
                        "outcome",
                        "stratum",
                        "term",
                        "statistic",
                        "published",
                        "computed",
                        "unit",
                        "verdict",
                        "note",
                        "exploratory"),
                rows.stream());
    }

    private Stream<List<String>> events() {
        return table(
                header("type", factors.contains("time") ? "event_time" : "time", "end", "kept"),
                results.recordings().stream()
                        .flatMap(recording -> recording.events().stream()
                                .map(event -> row(
                                        recording.trial(),
                                        Scalars.word(event.kind()),
                                        number(event.time()),
                                        event.end() == event.time() ? "" : number(event.end()),
                                        "" + event.kept()))));
    }

    private Stream<List<String>> quality() {
        List<List<String>> rows = new ArrayList<>();
        for (RecordingResult r : results.recordings()) {
            r.exclusion().ifPresent(e -> rows.add(row(r.trial(), r.file(), "excluded", e.reason())));
            r.remarks()
                    .forEach(remark -> rows.add(row(
                            r.trial(),
                            r.file(),
                            remark.flag().map(Scalars::word).orElse("note"),
                            remark.text())));
        }
        return table(header("file", "flag", "reason"), rows.stream());
    }

    private Stream<List<String>> exclusions() {
        return table(
                header("file", "rule", "reason"),
                results.leftOut().stream().map(e -> row(e.trial(), e.file(), e.rule(), e.reason())));
    }

    private static Stream<List<String>> table(List<String> header, Stream<List<String>> rows) {
        return Stream.concat(Stream.of(header), rows);
    }

    private List<String> header(String... columns) {
        return joined(keys("participant", factors.stream(), Repeats.COLUMN), columns);
    }

    private List<String> row(Trial trial, String... cells) {
        Stream<String> levels =
                factors.stream().map(factor -> trial.cell().levels().getOrDefault(factor, ""));
        return joined(keys(trial.participant(), levels, trial.isRepeat() ? "" + trial.repeat() : ""), cells);
    }

    private List<String> keys(String participant, Stream<String> levels, String repeat) {
        return Stream.concat(
                        Stream.concat(Stream.of(participant), levels), repeats ? Stream.of(repeat) : Stream.empty())
                .toList();
    }

    private static List<String> joined(List<String> first, String... rest) {
        return Stream.concat(first.stream(), Arrays.stream(rest)).toList();
    }

    /** The open end of a one-sided interval is written as R writes it. */
    static String number(double value) {
        return Double.isInfinite(value) ? (value > 0 ? "Inf" : "-Inf") : Digits.plain(value);
    }

    /** Empty if there is no value. */
    static String number(OptionalDouble value) {
        return value.isPresent() ? number(value.getAsDouble()) : "";
    }
}
