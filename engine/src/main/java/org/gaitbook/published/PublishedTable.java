package org.gaitbook.published;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.displays.TableMarks;
import org.gaitbook.displays.TableSpec;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.jspecify.annotations.Nullable;

/** A paper's table: outcomes down, and cells of the design or statistics across. */
public record PublishedTable(
        @Key("What the paper calls it. Left out, its name.") @Nullable
        String caption,

        @Key(value = "The analysis. Left out, the values are summaries of the outcomes.", refers = Refers.ANALYSIS)
        @Nullable
        String analysis,

        @Key(value = "The levels of the whole table.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> where,

        @Key("The term, as in statistics.csv.") @Nullable String term,

        @Key(value = "The statistic, as in statistics.csv.", otherwise = "mean")
        String statistic,

        @Key(
                value =
                        "The factors of the columns, the outermost first. Left out, all, or with an analysis or 'columns' none.",
                refers = Refers.FACTOR)
        @Nullable
        List<String> across,

        @Key(value = "What each column holds, repeated within each cell of 'across'.", otherwise = "[]")
        List<ColumnSpec> columns,

        @Key("What the number in brackets or after ± is.") PublishedSection.@Nullable Spread spread,

        @Key(value = "Turns the outcomes' unit into the paper's: 1000 for s into ms.", otherwise = "1", above = 0)
        double scale,

        @Key("The paper's unit, if 'scale' changes it.") @Nullable
        String unit,

        @Key(value = "What the paper's signs of significance stand for.", otherwise = "[]")
        List<Sign> marks,

        @Key(value = "Each outcome with its values as printed, one per column.", refers = Refers.OUTCOME)
        Map<String, List<PrintedValue>> rows)
        implements Checked {

    /** What one column holds, where that differs from the table. */
    public record ColumnSpec(
            @Key(value = "The statistic.", shorthand = true) @Nullable
            String statistic,

            @Key("The term.") @Nullable String term,

            @Key(value = "The analysis.", refers = Refers.ANALYSIS) @Nullable
            String analysis,

            @Key(value = "The levels.", otherwise = "{}", refers = Refers.LEVELS)
            Map<String, List<String>> where) {}

    /** A sign on a mean that differs from its reference cell or, with no factor, on a significant statistic. */
    public record Sign(
            @Key(value = "The sign, in quotes.", shorthand = true)
            String symbol,

            @Key(value = "For means: the analysis whose comparisons decide.", refers = Refers.ANALYSIS) @Nullable
            String analysis,

            @Key(value = "For means: the factor in which the two cells differ.", refers = Refers.FACTOR) @Nullable
            String factor,

            @Key("The reference level. Left out, the first.") @Nullable
            String against,

            @Key(value = "The cells that the paper tested. Left out, all.", otherwise = "{}", refers = Refers.LEVELS)
            Map<String, List<String>> where,

            @Key(value = "The p value below which it is given. Left out, the analysis's alpha.", above = 0, below = 1)
            @Nullable
            Double below)
            implements Checked {

        @Override
        public void check(Faults faults) {
            if ((analysis == null) != (factor == null) || (factor == null && against != null)) {
                faults.add("a sign on means needs both 'analysis' and 'factor'. Give both, or for statistics neither");
            }
        }

        Optional<TableSpec.MarkSpec> between() {
            return analysis == null || factor == null
                    ? Optional.empty()
                    : Optional.of(new TableSpec.MarkSpec(symbol, analysis, factor, against, null));
        }
    }

    /** One printed entry, and the cell of {@code across} in which it stands. */
    record Place(PublishedSection.Claim claim, Cell cell) {}

    @Override
    public void check(Faults faults) {
        faults.addIf(rows.isEmpty(), "rows", "the table has no row. Name an outcome");
        faults.addIf(where.containsValue(List.of()), "where", "'where' lists no level. Name one");
        faults.addIf(
                marks.stream().map(Sign::symbol).distinct().count() < marks.size(),
                "marks",
                "one sign stands for two comparisons. Give each its own 'symbol'");
    }

    private TableSpec layout(Design design) {
        List<String> standard = analysis == null && columns.isEmpty() ? design.names() : List.of();
        return new TableSpec(
                "",
                List.of(),
                across != null ? across : standard,
                where,
                TableSpec.Show.MEAN_SD,
                List.of(),
                "",
                List.of());
    }

    TableMarks comparisons(Design design) {
        return new TableMarks(layout(design), design);
    }

    int width(Design design) {
        return layout(design).columns(design).size() * Math.max(1, columns.size());
    }

    /** The entries of a row that is as wide as the table, without the empty ones. */
    List<Place> places(String outcome, Design design) {
        Iterator<PrintedValue> printed =
                Objects.requireNonNull(rows.get(outcome)).iterator();
        List<Place> places = new ArrayList<>();
        for (Cell cell : layout(design).columns(design)) {
            for (ColumnSpec column :
                    columns.isEmpty() ? List.of(new ColumnSpec(null, null, null, Map.of())) : columns) {
                Map<String, List<String>> levels = new LinkedHashMap<>(where);
                cell.levels().forEach((factor, level) -> levels.put(factor, List.of(level)));
                levels.putAll(column.where());
                ResultPointer pointer = new ResultPointer(
                        column.analysis() != null ? column.analysis() : analysis,
                        outcome,
                        levels,
                        column.term() != null ? column.term() : term,
                        Objects.requireNonNullElse(column.statistic(), statistic));
                places.add(new Place(new PublishedSection.Claim(pointer, printed.next(), spread, scale, unit), cell));
            }
        }
        places.removeIf(place -> place.claim().printed().form() == PrintedValue.Form.NONE);
        return places;
    }

    /** The signs that an entry could carry. Among statistics, a p value is judged as a number and needs none. */
    List<Sign> signsAt(Place place, Design design) {
        ResultPointer pointer = place.claim().pointer();
        boolean markable = !place.claim().printed().marks().isEmpty()
                || pointer.statistic().equals("estimate");
        return marks.stream()
                .filter(sign -> place.cell().matches(sign.where()))
                .filter(sign -> sign.between()
                        .map(mark -> pointer.analysis() == null
                                && !comparisons(design)
                                        .reference(mark)
                                        .equals(place.cell().levels().get(mark.factor())))
                        .orElse(pointer.analysis() != null && (markable || columns.isEmpty())))
                .toList();
    }

    /** The signs that an entry does carry, the longest symbols first; empty if some are none of those given. */
    static Optional<List<Sign>> read(String printed, List<Sign> possible) {
        String rest = printed;
        List<Sign> found = new ArrayList<>();
        for (Sign sign : possible.stream()
                .sorted(Comparator.comparingInt(each -> -each.symbol().length()))
                .toList()) {
            int at = rest.indexOf(sign.symbol());
            if (at >= 0) {
                found.add(sign);
                rest = rest.substring(0, at) + rest.substring(at + sign.symbol().length());
            }
        }
        return rest.isEmpty() ? Optional.of(found) : Optional.empty();
    }
}
