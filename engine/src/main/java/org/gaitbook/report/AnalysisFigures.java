package org.gaitbook.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Finding;
import org.gaitbook.document.Block;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Paragraph;
import org.gaitbook.document.Plot;

/** Gathers the panels that an analysis drew into figures. */
public final class AnalysisFigures {

    private static final int MOST_UNASKED = 12;
    private static final int PER_FIGURE = 12;

    private AnalysisFigures() {}

    public static List<Block> of(AnalysisResult analysis) {
        List<Finding.Panel> panels = analysis.findings().stream()
                .flatMap(finding -> finding.panels().stream())
                .toList();
        Boolean wanted = analysis.entry().figures();
        Map<String, List<Plot>> byCaption = panels.stream()
                .collect(Collectors.groupingBy(
                        Finding.Panel::caption,
                        LinkedHashMap::new,
                        Collectors.mapping(Finding.Panel::plot, Collectors.toList())));
        if (wanted == null && byCaption.values().stream().anyMatch(plots -> plots.size() > MOST_UNASKED)) {
            return List.of(new Paragraph("The " + panels.size()
                    + " plots of this analysis are not shown; 'figures: true' in" + " the protocol draws them."));
        }
        if (wanted != null && !wanted) {
            return List.of();
        }
        List<Block> figures = new ArrayList<>();
        byCaption.forEach((caption, plots) -> {
            for (int from = 0; from < plots.size(); from += PER_FIGURE) {
                String id = analysis.name() + (figures.isEmpty() ? "" : "-" + (figures.size() + 1));
                figures.add(new Figure(id, caption, plots.subList(from, Math.min(plots.size(), from + PER_FIGURE))));
            }
        });
        return figures;
    }
}
