package org.gaitbook.report.export;

import java.util.List;
import java.util.Locale;
import org.gaitbook.report.render.Markup;
import org.gaitbook.report.render.PagedTable;
import org.gaitbook.report.render.Phrase;
import org.gaitbook.settings.PaperSize;

/** Tables as one LaTeX document, with booktabs rules. Each is a longtable, which repeats its head on every page. */
final class LatexTables {

    private static final double PADDING = 3;

    private static final String PREAMBLE = """
            \\usepackage[T1]{fontenc}
            \\usepackage[margin=60bp]{geometry}
            % A manuscript that takes a table from this file needs the next three commands.
            \\usepackage{array,booktabs,longtable}
            % Prints the code of a character that pdfLaTeX lacks. With a font that has it, change the body to {#2}.
            \\providecommand{\\gaitbookchar}[2]{[U+#1]\\allowbreak{}}
            % Sets the start of a number flush right in the given width, which aligns the decimal points.
            \\providecommand{\\gaitbookwhole}[2]{\\makebox[#1][r]{#2}}
            \\begin{document}
            """;

    private final StringBuilder out = new StringBuilder();

    private LatexTables() {}

    static String of(List<PagedTable> tables, String banner, PaperSize paper) {
        LatexTables latex = new LatexTables();
        latex.out
                .append("\\documentclass[")
                .append(paper.name().toLowerCase(Locale.ROOT))
                .append("paper]{article}\n");
        latex.out.append(PREAMBLE);
        tables.forEach(table -> latex.table(table, banner));
        return latex.out.append("\\end{document}\n").toString();
    }

    private void table(PagedTable table, String banner) {
        out.append("\n% Table ").append(table.number()).append("\n\\begingroup\n\\setlength{\\tabcolsep}{");
        out.append(length(PADDING)).append("}\\setlength{\\LTcapwidth}{\\linewidth}\\setlength{\\LTpost}{4bp}\n");
        String flag = banner.isEmpty() ? "" : " \\textbf{(" + LatexText.of(banner) + ")}";
        String continued = "\\caption[]{(continued)" + flag + "}\\\\\n";
        for (int i = 0; i < table.parts().size(); i++) {
            if (i > 0) {
                out.append("\\addtocounter{table}{-1}\n");
            }
            part(
                    table.parts().get(i),
                    i > 0 ? continued : "\\caption{" + phrases(table.caption()) + flag + "}\\\\\n",
                    continued);
        }
        table.notes()
                .forEach(note -> out.append("\\noindent ").append(phrases(note)).append("\\par\n"));
        out.append("\\endgroup\n\\clearpage\n");
    }

    private void part(PagedTable.Part part, String caption, String continued) {
        out.append("\\fontsize{").append(Markup.number(part.typeSize())).append("}{");
        out.append(Markup.number(1.3 * part.typeSize())).append("}\\selectfont\n\\begin{longtable}{");
        part.widths().forEach(width -> out.append(column("p", width, false)));
        String head = head(part);
        out.append("}\n").append(caption).append(head).append("\\endfirsthead\n");
        out.append(continued).append(head).append("\\endhead\n\\bottomrule\n\\endfoot\n");
        for (List<PagedTable.Entry> row : part.rows()) {
            for (int i = 0; i < row.size(); i++) {
                out.append(i > 0 ? " & " : "")
                        .append(entry(row.get(i), part.widths().get(i)));
            }
            out.append(" \\tabularnewline\n");
        }
        out.append("\\end{longtable}\n");
    }

    private static String head(PagedTable.Part part) {
        StringBuilder head = new StringBuilder("\\toprule\n");
        for (List<PagedTable.Heading> row : part.head()) {
            StringBuilder rules = new StringBuilder();
            int column = 0;
            for (PagedTable.Heading heading : row) {
                int end = column + heading.span();
                double width = part.widths().subList(column, end).stream()
                        .mapToDouble(each -> each)
                        .sum();
                head.append(column > 0 ? " & " : "")
                        .append("\\multicolumn{")
                        .append(heading.span())
                        .append("}{");
                head.append(column("b", width, heading.centred()))
                        .append("}{")
                        .append(phrases(heading.text()))
                        .append('}');
                if (heading.ruled()) {
                    rules.append("\\cmidrule(lr){")
                            .append(column + 1)
                            .append('-')
                            .append(end)
                            .append('}');
                }
                column = end;
            }
            head.append(" \\tabularnewline").append(rules).append('\n');
        }
        return head.append("\\midrule\n").toString();
    }

    private static String column(String kind, double width, boolean centred) {
        return ">{" + (centred ? "\\centering" : "\\raggedright") + "\\arraybackslash}" + kind + "{"
                + length(width - 2 * PADDING) + "}";
    }

    private static String entry(PagedTable.Entry entry, double width) {
        String marks = entry.marks().isEmpty() ? "" : "\\textsuperscript{" + LatexText.of(entry.marks()) + "}";
        if (entry.point().isEmpty()) {
            return (entry.centred() ? "\\centering " : "") + LatexText.of(entry.text()) + marks;
        }
        return "\\gaitbookwhole{" + length(width / 2 - PADDING + entry.point().getAsDouble()) + "}{"
                + LatexText.of(entry.whole()) + "}"
                + LatexText.of(entry.text().substring(entry.whole().length())).replace(' ', '~') + marks;
    }

    private static String phrases(List<Phrase> phrases) {
        StringBuilder text = new StringBuilder();
        for (Phrase phrase : phrases) {
            text.append(LatexText.of(phrase.before()));
            if (!phrase.symbol().isEmpty()) {
                text.append("\\textit{").append(LatexText.of(phrase.symbol())).append('}');
            }
            text.append(LatexText.of(phrase.text()));
        }
        return text.toString();
    }

    private static String length(double points) {
        return Markup.number(points) + "bp";
    }
}
