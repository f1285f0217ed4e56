package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.document.Table;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Type;
import org.jspecify.annotations.Nullable;

/** A table with outcomes down and the cells of the design across. */
@Type(name = "means", meaning = "Means or medians, with outcomes down and the cells of the design across.")
public record TableSpec(
        @Key("The caption.") String caption,
        @Key("The rows, in order.") List<RowSpec> rows,

        @Key(value = "The factors of the columns, the outermost first. Left out, all.", refers = Refers.FACTOR)
        @Nullable
        List<String> across,

        @Key(value = "Uses only the data at these levels.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> where,

        @Key(value = "What each cell shows.", otherwise = "mean_sd")
        Show show,

        @Key(value = "Signs for significant differences.", otherwise = "[]")
        List<MarkSpec> marks,

        @Key(value = "The heading above the channels.", otherwise = "Direction")
        String channelHeading,

        @Key(value = "Further notes beneath the table.", otherwise = "[]")
        List<String> notes)
        implements TableKind, Checked {

    @Override
    public Table make(String id, FigureSpec.Material material, Map<String, String> abbreviations) {
        return new MeansTable(this, material.table(), material.analyses(), abbreviations).make(id);
    }

    @Override
    public void check(Faults faults) {
        faults.addIf(rows.isEmpty(), "rows", "the table has no row. Name an outcome");
        faults.addIf(
                marks.stream().map(MarkSpec::symbol).distinct().count() < marks.size(),
                "marks",
                "one sign stands for two comparisons. Give each its own 'symbol'");
    }

    @Override
    public void check(Context context) {
        context.faultsOf()
                .apply(this)
                .addIf(where.containsValue(List.of()), "where", "'where' lists no level. Name one");
        for (MarkSpec mark : marks) {
            AnalysisEntry entry = context.analyses().get(mark.analysis());
            if (entry != null && Stream.of(entry, entry.analysis(), this).allMatch(context.levelsExist())) {
                new TableMarks(this, context.design())
                        .check(mark, entry, context.faultsOf().apply(mark));
            }
        }
    }

    @Override
    public List<String> analyses() {
        return marks.stream().map(MarkSpec::analysis).toList();
    }

    /** The first note says what the cells show. */
    @Override
    public List<String> plannedNotes(Table dry, Map<String, AnalysisEntry> entries) {
        List<String> planned = new ArrayList<>(dry.notes().subList(0, 1));
        marks.forEach(mark -> planned.add(mark.symbol() + " marks a significant result"
                + (mark.factor() == null ? "" : " for " + Words.spaced(mark.factor())) + " in the analysis “"
                + Objects.requireNonNull(entries.get(mark.analysis())).words() + "”."));
        planned.addAll(notes);
        return planned;
    }

    public enum Show {
        MEAN_SD,
        MEAN_SE,
        MEAN_CI95,
        MEDIAN_QUARTILES
    }

    /** One or more rows. */
    public record RowSpec(
            @Key(value = "An outcome, or a leading part of several.", refers = Refers.OUTCOMES, shorthand = true)
            String outcome,

            @Key("The variable's name, in place of the metric's words. The unit is added.") @Nullable
            String label,

            @Key(value = "Decimals. Left out, enough for two digits of the SD.", min = 0, max = 12) @Nullable
            Integer digits) {}

    /** A sign on each cell that differs from the cell which has the reference level and is otherwise the same. */
    public record MarkSpec(
            @Key("The sign, in quotes.") String symbol,

            @Key(value = "The analysis whose comparisons decide.", refers = Refers.ANALYSIS)
            String analysis,

            @Key(
                    value =
                            "The factor in which the two cells differ. Left out, a one-sample test of the cell itself decides.",
                    refers = Refers.FACTOR)
            @Nullable
            String factor,

            @Key("The reference level. Left out, the first.") @Nullable
            String against,

            @Key(
                    value =
                            "The p value that it takes. Left out, the analysis's alpha. Of several signs for one test, a cell gets the strictest.",
                    above = 0,
                    below = 1)
            @Nullable
            Double below) {}

    public List<String> factors(Design design) {
        return across != null ? across : design.names();
    }

    public List<Cell> columns(Design design) {
        return design.cells(factors(design)).stream()
                .filter(cell -> cell.matches(where))
                .toList();
    }
}
