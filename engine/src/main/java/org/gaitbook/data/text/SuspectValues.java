package org.gaitbook.data.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Quantile;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;

/** Warns of numbers in a table that look like codes for "not measured", and of gross outliers. It changes none. */
public final class SuspectValues {
    /** Codes that are seldom measurements: 999, 9998, 888, -99, 999.9. */
    private static final Pattern CODE = Pattern.compile("-?(9{2,}[789]|8{3,}|7{3,})(\\.9+)?|-(99|98|88|77)(\\.9+)?");
    /** Codes that are often measurements too, and so must lie further out. */
    private static final Pattern WEAK_CODE = Pattern.compile("99(\\.9+)?|-?9\\.99+|-9(\\.9)?|-1|-10{3,}");

    private static final int SMALL_SAMPLE = 8;
    private static final int FEWEST_FOR_OUTLIERS = 5;
    private static final double FENCE_IQR = 6;
    private static final double SMALL_SAMPLE_FENCE_IQR = 15;
    private static final double LOG_FENCE_IQR = 3;
    private static final int MOST_WARNINGS = 5;
    private static final int MOST_VALUES = 3;
    private static final int LONGEST = 319;

    private record Entry(double value, int line) {}

    private record Finding(String name, List<Entry> entries) {}

    private final String file;
    private final Map<String, List<Entry>> byName = new LinkedHashMap<>();

    public SuspectValues(String file) {
        this.file = file;
    }

    public void add(String name, double value, int line) {
        byName.computeIfAbsent(name, key -> new ArrayList<>()).add(new Entry(value, line));
    }

    /**
     * Likely codes, then gross outliers.
     *
     * @param place where in the protocol the key {@code missing} of a name belongs
     */
    public List<String> warnings(UnaryOperator<String> place) {
        List<Finding> codes = new ArrayList<>();
        List<Finding> outliers = new ArrayList<>();
        byName.forEach((name, entries) -> {
            List<Entry> likely = codes(entries);
            codes.add(new Finding(name, likely));
            outliers.add(new Finding(
                    name,
                    outliers(entries.stream().filter(e -> !likely.contains(e)).toList())));
        });
        return Stream.concat(
                        worded(
                                codes,
                                "likely codes",
                                found -> words(found, "likely a code for a missing value", "If so", place)),
                        worded(
                                outliers,
                                "gross outliers",
                                found -> words(found, "far from its other values", "Check it. If not measured", place)))
                .toList();
    }

    private Stream<String> worded(List<Finding> findings, String kind, Function<Finding, String> words) {
        List<Finding> found =
                findings.stream().filter(f -> !f.entries().isEmpty()).toList();
        Stream<String> rest = found.size() <= MOST_WARNINGS
                ? Stream.empty()
                : Stream.of(tail(file, 80) + " has " + kind + " in " + (found.size() - MOST_WARNINGS)
                        + " more of its variables, the next being '"
                        + tail(found.get(MOST_WARNINGS).name(), 80) + "'.");
        return Stream.concat(found.stream().limit(MOST_WARNINGS).map(words), rest);
    }

    private String words(Finding found, String doubt, String condition, UnaryOperator<String> place) {
        Map<Double, Entry> firsts = new LinkedHashMap<>();
        found.entries().forEach(entry -> firsts.putIfAbsent(entry.value(), entry));
        List<Entry> shown = firsts.values().stream().limit(MOST_VALUES).toList();
        List<String> cells = new ArrayList<>(shown.stream()
                .map(entry -> number(entry.value()) + " (line " + entry.line() + ")")
                .toList());
        if (found.entries().size() > shown.size()) {
            cells.add((found.entries().size() - shown.size()) + " more");
        }
        String values = String.join(
                ", ", shown.stream().map(entry -> number(entry.value())).toList());
        String rest = " has " + Words.and(cells) + ", " + doubt + " but read as data. " + condition
                + ", add 'missing: [" + values + "]' " + place.apply(found.name()) + ".";
        int room = Math.max(16, LONGEST - rest.length() - "In , ''".length());
        String name = tail(found.name(), Math.max(room / 2, room - file.length()));
        return "In " + tail(file, room - name.length()) + ", '" + name + "'" + rest;
    }

    private static String number(double value) {
        String plain = Digits.plain(value);
        return plain.length() > 20 ? Double.toString(value) : plain;
    }

    private static String tail(String text, int most) {
        return text.length() <= most ? text : "…" + text.substring(text.length() - most + 1);
    }

    /** Each is held against the values that look like no code, so that codes cannot mask each other. */
    private static List<Entry> codes(List<Entry> entries) {
        List<Entry> plain = entries.stream()
                .filter(e -> !looksLike(CODE, e) && !looksLike(WEAK_CODE, e))
                .toList();
        List<Entry> far = outliers(plain);
        double[] rest = sorted(plain.stream().filter(e -> !far.contains(e)).toList());
        return entries.stream()
                .filter(e -> looksLike(CODE, e)
                        ? isApart(e.value(), rest, 1)
                        : looksLike(WEAK_CODE, e) && rest.length >= 3 && isApart(e.value(), rest, 2))
                .toList();
    }

    private static boolean looksLike(Pattern code, Entry entry) {
        return code.matcher(Digits.plain(entry.value())).matches();
    }

    /** Whether a value lies so many ranges outside the others (more in a small sample), or is alone in being negative. */
    private static boolean isApart(double value, double[] rest, double ranges) {
        if (rest.length == 0) {
            return true;
        }
        double least = rest[0];
        double most = rest[rest.length - 1];
        double range = Math.max(most - least, 0.1 * Math.abs(most));
        boolean small = rest.length < SMALL_SAMPLE;
        return Math.max(least - value, value - most) > (small ? 2 : 1) * ranges * range
                || (value < -1 && least >= 0 && (!small || ranges == 1))
                || (value == -1 && least > 0 && !small && range < 10 * least);
    }

    /** Values far beyond the quartiles. A high one among positive values must be so on a log scale too, as skew is common. */
    private static List<Entry> outliers(List<Entry> entries) {
        if (entries.size() < FEWEST_FOR_OUTLIERS) {
            return List.of();
        }
        double[] quartiles =
                Quantile.withDefaults().with(Quantile.EstimationMethod.HF7).evaluate(sorted(entries), 0.25, 0.75);
        double low = quartiles[0];
        double high = quartiles[1];
        double reach = (entries.size() < SMALL_SAMPLE ? SMALL_SAMPLE_FENCE_IQR : FENCE_IQR) * (high - low);
        double ceiling = Math.max(high + reach, low > 0 ? high * Math.pow(high / low, LOG_FENCE_IQR) : high);
        return entries.stream()
                .filter(e -> reach > 0 && (e.value() < low - reach || e.value() > ceiling))
                .sorted(Comparator.comparingDouble(e -> -Math.abs(e.value() - (low + high) / 2)))
                .toList();
    }

    private static double[] sorted(List<Entry> entries) {
        return entries.stream().mapToDouble(Entry::value).sorted().toArray();
    }
}
