package org.gaitbook.data.cohort;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.data.text.SuspectValues;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.document.SpreadsheetText;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Design;

/** Reads the codes of the factors from a table's rows: from a column each, from parts of one, or from bands. */
public final class FactorColumns {
    private record Cut(String factor, Bands bands, int column, MissingCodes missing) {}

    private final Design design;
    private final FactorKeys keys;
    private final Map<String, Integer> plain = new LinkedHashMap<>();
    private final List<SplitColumn> split = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();
    private final Set<String> factors = new HashSet<>();
    private final SuspectValues suspects;

    /**
     * Finds the columns.
     *
     * @param wanted the factors to look for
     * @param missing the codes for missing values that the protocol declares elsewhere for a column
     */
    public FactorColumns(
            TextTable table,
            String file,
            FactorKeys keys,
            Design design,
            Collection<String> wanted,
            IntFunction<List<String>> missing) {
        this.design = design;
        this.keys = keys;
        suspects = new SuspectValues(file);
        keys.check(design, wanted, (key, message) -> {
            throw Refusal.protocol(table.headerLocation(), "under '" + key + "' in the protocol, " + message);
        });
        table.requireAlike(keys.required());
        factors.addAll(keys.levels().keySet());
        keys.split().forEach((column, template) -> {
            split.add(new SplitColumn(table.findAlike(column).orElseThrow(), template, design));
            factors.addAll(SplitColumn.factors(template));
        });
        keys.bands().forEach((factor, bands) -> {
            int column = table.findAlike(bands.column()).orElseThrow();
            List<String> codes = new ArrayList<>(missing.apply(column));
            if (bands.missing() != null) {
                codes.addAll(bands.missing());
            }
            cuts.add(new Cut(factor, bands, column, new MissingCodes(codes)));
            factors.add(factor);
        });
        for (String factor : wanted) {
            if (!factors.contains(factor)) {
                table.findAlike(keys.columns().getOrDefault(factor, factor))
                        .ifPresent(column -> plain.put(factor, column));
            }
        }
        factors.addAll(plain.keySet());
    }

    /** The factors whose level each row tells. */
    public Set<String> factors() {
        return Set.copyOf(factors);
    }

    /** The columns that hold factors. */
    public Set<Integer> columns() {
        Set<Integer> columns = new HashSet<>(plain.values());
        split.forEach(each -> columns.add(each.column()));
        cuts.forEach(cut -> columns.add(cut.column()));
        return columns;
    }

    /**
     * The row's code for each of these factors that the table tells.
     *
     * @param code gives the code for a factor and the text that stands for it
     */
    public Map<String, String> codes(
            TextTable.Row row, Collection<String> wanted, BiFunction<String, String, String> code) {
        Map<String, String> written = new HashMap<>();
        plain.forEach((factor, column) -> written.put(factor, row.text(column)));
        split.forEach(each -> written.putAll(each.parts(row)));
        written.keySet().retainAll(wanted);
        written.replaceAll(code);
        cuts.forEach(cut -> written.put(cut.factor(), band(row, cut)));
        keys.levels().forEach((factor, level) -> written.put(factor, code(factor, level)));
        written.keySet().retainAll(wanted);
        return written;
    }

    /** A number in no band gives a text that is no code, and that the reason for its exclusion shows. */
    private String band(TextTable.Row row, Cut cut) {
        String cell = SpreadsheetText.restore(row.text(cut.column()));
        double number = cut.missing().matches(cell) ? Double.NaN : row.number(cut.column());
        if (Double.isNaN(number)) {
            return "";
        }
        suspects.add(cut.bands().column(), number, row.location().line());
        return cut.bands()
                .level(number)
                .map(level -> code(cut.factor(), level))
                .orElse(cut.bands().column() + " = " + cell);
    }

    private String code(String factor, String level) {
        return design.factor(factor).levels().code(level);
    }

    /** Of the numbers cut into bands that look like codes or gross outliers. */
    public List<String> warnings() {
        return suspects.warnings(column -> "beside its 'column' under 'bands'");
    }
}
