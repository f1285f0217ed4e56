package org.gaitbook.displays;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.data.cohort.ParticipantSource;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Table;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Design;
import org.gaitbook.quality.RecordingResult;
import org.jspecify.annotations.Nullable;

/**
 * The tables and figures that summarise the outcomes, with the authors' prose.
 *
 * @param standardFigureMetrics the metric that each figure shows, by the figure's id; empty if figures are declared
 */
public record Displays(
        Table participants,
        List<Table> tables,
        List<Figure> figures,
        Map<String, String> standardFigureMetrics,
        List<String> introduction,
        List<String> discussion) {

    /** The id of the table of participants. */
    public static final String PARTICIPANTS = "participants";

    private static final int MOST_PANELS = 9;

    /** Those that the protocol declares, or else a table of everything and a figure per metric. */
    public static Displays of(
            ReportSection report,
            OutcomeTable data,
            List<RecordingResult> recordings,
            @Nullable ParticipantSource people,
            List<AnalysisResult> analyses,
            double alpha) {
        Map<String, String> abbreviations = new LinkedHashMap<>(Map.of("SD", "standard deviation"));
        abbreviations.put("CV", "coefficient of variation");
        abbreviations.put("RMS", "root mean square");
        abbreviations.putAll(report.abbreviations());
        Map<String, TableEntry> tables = tables(report, data);
        FigureSpec.Material material = new FigureSpec.Material(data, recordings, analyses, alpha);
        Map<String, FigureEntry> figures = new LinkedHashMap<>();
        Map<String, String> metrics = new LinkedHashMap<>();
        if (report.figures() != null) {
            figures.putAll(report.figures());
        } else {
            standardFigures(measured(data)).forEach((id, shown) -> {
                figures.put(
                        id,
                        new FigureEntry(new MeansSpec(
                                null, shown.stream().map(Outcome::name).toList(), null, null, Map.of())));
                metrics.put(id, shown.get(0).metric());
            });
        }
        return new Displays(
                Demographics.table(
                        data, people == null ? Map.of() : people.characteristics(), report.participants(), analyses),
                tables.entrySet().stream()
                        .map(e -> e.getValue().table().make(e.getKey(), material, abbreviations))
                        .toList(),
                figures.entrySet().stream()
                        .map(e -> e.getValue().figure().make(e.getKey(), material))
                        .toList(),
                metrics,
                report.introduction(),
                report.discussion());
    }

    /** The tables that the protocol declares, or else the standard one. */
    public static Map<String, TableEntry> tables(ReportSection report, OutcomeTable data) {
        return report.tables() != null ? report.tables() : standardTables(measured(data), data.design());
    }

    private static List<Outcome> measured(OutcomeTable data) {
        return data.outcomes().stream()
                .filter(outcome -> !Characteristics.includes(outcome))
                .toList();
    }

    /** One table, and one more for each set of conditions that some outcomes do not vary with. */
    private static Map<String, TableEntry> standardTables(List<Outcome> outcomes, Design design) {
        Map<Set<String>, List<Outcome>> byLack = outcomes.stream()
                .sorted(Comparator.comparing(outcome -> !outcome.lacks().isEmpty()))
                .collect(Collectors.groupingBy(Outcome::lacks, LinkedHashMap::new, Collectors.toList()));
        Map<String, TableEntry> tables = new LinkedHashMap<>();
        byLack.forEach((lacks, own) -> {
            List<String> fixed = design.names().stream().filter(lacks::contains).toList();
            tables.put(
                    tables.isEmpty() ? "outcomes" : "outcomes-" + (tables.size() + 1),
                    new TableEntry(new TableSpec(
                            fixed.isEmpty()
                                    ? "Outcomes"
                                    : "Outcomes with one value for all levels of " + Words.spaced(Words.and(fixed)),
                            own.stream()
                                    .map(Outcome::metric)
                                    .distinct()
                                    .map(metric -> new TableSpec.RowSpec(metric, null, null))
                                    .toList(),
                            fixed.isEmpty()
                                    ? null
                                    : design.names().stream()
                                            .filter(name -> !lacks.contains(name))
                                            .toList(),
                            Map.of(),
                            TableSpec.Show.MEAN_SD,
                            List.of(),
                            "Channel",
                            List.of())));
        });
        return tables;
    }

    /** The outcomes of each standard figure, by its id. */
    private static Map<String, List<Outcome>> standardFigures(List<Outcome> outcomes) {
        Map<String, List<Outcome>> figures = new LinkedHashMap<>();
        for (String metric : outcomes.stream().map(Outcome::metric).distinct().toList()) {
            List<Outcome> own = Outcome.select(outcomes, List.of(metric));
            for (int from = 0; from < own.size(); from += MOST_PANELS) {
                figures.put(
                        from == 0 ? metric : metric + "-" + (from / MOST_PANELS + 1),
                        own.subList(from, Math.min(own.size(), from + MOST_PANELS)));
            }
        }
        return figures;
    }
}
