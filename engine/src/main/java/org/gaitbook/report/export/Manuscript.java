package org.gaitbook.report.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.report.chart.Drawing;
import org.gaitbook.report.chart.FigureLayout;
import org.gaitbook.report.render.Exhibits;
import org.gaitbook.report.render.PagedTable;
import org.gaitbook.settings.Settings;

/**
 * Exports a run's results for use in a manuscript. A file that cannot be written is an {@link UncheckedIOException}.
 *
 * @param banner the warning that every file carries, or empty
 */
public record Manuscript(Settings settings, String banner, Path folder) {

    /** Writes {@code tables.docx}, {@code tables.tex} and, if the settings ask, each figure as PNG. */
    public void writeExhibits(Exhibits exhibits) {
        try {
            List<PagedTable> tables = PagedTable.of(exhibits);
            if (!tables.isEmpty()) {
                Files.write(folder.resolve("tables.docx"), WordTables.of(tables, banner, settings.paperSize()));
                Files.writeString(folder.resolve("tables.tex"), LatexTables.of(tables, banner, settings.paperSize()));
            }
            if (settings.png()) {
                writeFigures(exhibits);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeFigures(Exhibits exhibits) throws IOException {
        Png png = new Png();
        for (Exhibits.DrawnFigure drawn : exhibits.figures()) {
            Drawing flag = FigureLayout.banner(banner, drawn.drawing().width());
            Path figures = Files.createDirectories(folder.resolve("figures"));
            Files.write(figures.resolve(drawn.name() + ".png"), png.of(List.of(flag, drawn.drawing())));
        }
    }

    /** Writes {@code outcomes.xlsx}, or returns a warning that says why not. A study without data has none. */
    public List<String> writeOutcomes(OutcomeTable table) {
        if (table.wideRows() == 0) {
            return List.of();
        }
        List<WideOutcomes.Variable> variables = WideOutcomes.of(table, banner);
        if (variables.size() > OutcomeWorkbook.MOST_COLUMNS) {
            return List.of("outcomes.xlsx is left out, because it would have " + variables.size()
                    + " columns and a sheet holds " + OutcomeWorkbook.MOST_COLUMNS + ". Use metrics.csv.");
        }
        try {
            OutcomeWorkbook.write(variables, banner, folder.resolve("outcomes.xlsx"));
            return List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
