package org.gaitbook.data.cohort;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.document.SpreadsheetText;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Levels;

/** A column whose cells hold the levels of several factors, as "low_fast" does for "{height}_{speed}". */
final class SplitColumn {
    private static final Pattern PLACE = Pattern.compile("\\{([^{}]+)}");
    private static final int LONGEST_CELL = 200;

    private final int column;
    private final String template;
    private final Design design;
    private final List<String> factors;
    /** The text before each factor, and that after the last. */
    private final List<String> between;

    SplitColumn(int column, String template, Design design) {
        this.column = column;
        this.template = template;
        this.design = design;
        factors = factors(template);
        between = List.of(PLACE.split(template, -1));
    }

    static List<String> factors(String template) {
        return PLACE.matcher(template).results().map(found -> found.group(1)).toList();
    }

    int column() {
        return column;
    }

    /** The part of the row's cell that stands for each factor. */
    Map<String, String> parts(TextTable.Row row) {
        String cell = SpreadsheetText.restore(row.text(column));
        List<List<String>> readings = readings(cell, 0);
        if (readings.stream().map(this::levels).distinct().count() > 1) {
            throw row.refusal("'" + cell + "' fits " + template + " in two ways. Put a sign between the codes, in the"
                    + " table and under 'split'");
        }
        List<String> parts = readings.isEmpty() ? undeclared(cell, row) : readings.get(0);
        Map<String, String> byFactor = new HashMap<>();
        for (int i = 0; i < factors.size(); i++) {
            byFactor.put(factors.get(i), parts.get(i));
        }
        return byFactor;
    }

    private List<String> levels(List<String> parts) {
        List<String> names = new ArrayList<>();
        for (String part : parts) {
            names.add(design.factor(factors.get(names.size()))
                    .levels()
                    .named(part)
                    .orElse(part));
        }
        return names;
    }

    /** Every way to read the text as declared levels. A code may itself hold the sign that parts the codes. */
    private List<List<String>> readings(String text, int from) {
        String lead = between.get(from);
        if (!begins(text, lead)) {
            return List.of();
        }
        String rest = text.substring(lead.length());
        if (from == factors.size()) {
            return rest.isEmpty() ? List.of(List.of()) : List.of();
        }
        Levels levels = design.factor(factors.get(from)).levels();
        return Stream.concat(levels.byCode().keySet().stream(), levels.names().stream())
                .filter(word -> begins(rest, word))
                .map(word -> rest.substring(0, word.length()))
                .distinct()
                .flatMap(part -> readings(rest.substring(part.length()), from + 1).stream()
                        .map(later ->
                                Stream.concat(Stream.of(part), later.stream()).toList()))
                .toList();
    }

    private static boolean begins(String text, String start) {
        return text.regionMatches(true, 0, start, 0, start.length());
    }

    /** The parts of a cell that is empty, or has a level that is not written as the design has it. */
    private List<String> undeclared(String cell, TextTable.Row row) {
        if (Numbers.isMissing(cell)) {
            return factors.stream().map(factor -> "").toList();
        }
        Matcher parts = Pattern.compile(
                        String.join(
                                "(.+?)", between.stream().map(Pattern::quote).toList()),
                        Pattern.CASE_INSENSITIVE)
                .matcher(cell);
        if (cell.length() > LONGEST_CELL || !parts.matches()) {
            throw row.refusal("the cell of the factors is not written as " + template
                    + ". Correct it, or the pattern under 'split'");
        }
        List<String> found = new ArrayList<>();
        factors.forEach(factor -> found.add(parts.group(found.size() + 1).strip()));
        return found;
    }
}
