package org.gaitbook.data.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaitbook.data.text.Delimiter.Line;

/** Finds the units that a table states, taking care never to mistake a row of data for a row of units and skip it. */
public final class UnitRow {

    private static final String UNIT =
            "(?:[mµμunck]?(?:s|m|g|v|n|t|w|hz|pa)|nm|nmm|m?secs?|(?:milli|micro)?seconds?|min|minutes?|h|hours?"
                    + "|deg|degrees?|°c?|rad|dps|%|y|yrs?|years?|months?|days?|met(?:er|re)s?|lbs?|in|ft|bw|bpm|spm|gauss|lux"
                    + "|[mk]?(?:volts?|ohms?)|radians?|newtons?|celsius|no[ _]units?|local(?:_flux)?|unitless|rpm|mmhg|beats?"
                    + "|counts?|steps?|strides?|frames?|samples?|ticks?|points?|units?|a\\.?u\\.?|hh:mm:ss[.s0]*)"
                    + "(?:\\^?-?[123]|⁻?[¹²³])?";

    private static final Pattern UNITS = Pattern.compile(
            "(?:1/|°/)?" + UNIT + "(?:[/*·⋅. ]\\(?" + UNIT
                    + "\\)?){0,3}\\*?|y{4}.mm.dd.*|\\[[^\\]]*]|\\([^\\d)][^)]*\\)|\\(1/[^)]*\\)",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

    /** Units that nobody would take for a column's name, as one might m, s or frame. */
    private static final Pattern UNMISTAKABLE = Pattern.compile(".*/.*|[(\\[].*|ms|mV|mm|cm|kg|deg|rad|no[ _]units");

    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]{1,20})[)\\]]$");

    private UnitRow() {}

    /**
     * Whether the line holds units alone, one of them above a number. A dash is a unit, unless the rows below use it for
     * missing values. Unknown words may stand above numbers, if most cells are units and one is unmistakable.
     */
    static boolean is(Line line, List<Line> below) {
        boolean dashIsUnit = below.stream().noneMatch(row -> row.cells().contains("-"));
        List<String> units = IntStream.range(0, line.width())
                .mapToObj(line::text)
                .filter(UnitRow::isUnit)
                .toList();
        int[] unknown = IntStream.range(0, line.width())
                .filter(column -> !isUnit(line.text(column)) && !Numbers.isMissing(line.text(column)))
                .toArray();
        boolean tolerated = unknown.length <= units.size()
                && units.stream().anyMatch(UNMISTAKABLE.asMatchPredicate())
                && Arrays.stream(unknown)
                        .allMatch(column -> !TextLayout.isValue(line.text(column))
                                && below.stream().anyMatch(row -> TextLayout.isValue(row.text(column))));
        return (unknown.length == 0 || tolerated)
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
                .map(unit -> Numbers.isMissing(unit) || unit.matches("(?i)no[ _]units?") ? "" : unit)
                .toList();
    }

    static boolean isUnit(String cell) {
        return UNITS.matcher(cell).matches();
    }

    /** The unit at the end of a header, as in "Time (s)". */
    public static Optional<String> bracketedUnit(String header) {
        return BRACKETED
                .matcher(header)
                .results()
                .map(found -> found.group(1).strip())
                .findFirst();
    }
}
