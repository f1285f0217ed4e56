package org.gaitbook.data;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaitbook.data.Separator.Line;

/** Tells a row of units below the header from a row of data, which must never be skipped. */
final class UnitRow {

    private static final String UNIT =
            "(?:[mµμunck]?(?:s|m|g|v|n|t|w|hz|pa)|nm|nmm|sec|msec|seconds?|min|minutes?|h|hours?"
                    + "|deg|degrees?|°c?|rad|dps|%|y|yrs?|years?|months?|days?|met(?:er|re)s?|lbs?|in|ft|bw|bpm|spm|gauss|lux"
                    + "|counts?|steps?|strides?|frames?|samples?|ticks?|points?|units?|a\\.?u\\.?|hh:mm:ss[.s0]*)"
                    + "(?:\\^?-?[123]|[²³])?";

    private static final Pattern UNITS = Pattern.compile(
            "(?:1/)?" + UNIT + "(?:[/*·. ]" + UNIT + "){0,3}|\\[[^\\]]*]|\\([^\\d)][^)]*\\)|\\(1/[^)]*\\)",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

    private UnitRow() {}

    /**
     * Whether the line holds units alone, one of them above a number. A dash is a unit, unless the rows below use it for
     * missing values.
     */
    static boolean is(Line line, List<Line> below) {
        boolean dashIsUnit = below.stream().noneMatch(row -> row.cells().contains("-"));
        return IntStream.range(0, line.width())
                        .mapToObj(line::text)
                        .allMatch(cell -> isUnit(cell) || Numbers.isMissing(cell))
                && IntStream.range(0, line.width())
                        .anyMatch(column -> (isUnit(line.text(column))
                                        || (dashIsUnit && line.text(column).equals("-")))
                                && below.stream().anyMatch(row -> Numbers.isNumber(row.text(column))));
    }

    /** Each column's unit, without brackets; empty where it has none. */
    static List<String> units(Line line) {
        return IntStream.range(0, line.width())
                .mapToObj(column ->
                        line.text(column).replaceAll("^[(\\[](.*)[)\\]]$", "$1").strip())
                .map(unit -> Numbers.isMissing(unit) ? "" : unit)
                .toList();
    }

    private static boolean isUnit(String cell) {
        return UNITS.matcher(cell).matches();
    }
}
