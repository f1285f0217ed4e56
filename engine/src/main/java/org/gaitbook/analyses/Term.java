package org.gaitbook.analyses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Cell;

/**
 * The subject of one row of statistics, such as a main effect, a contrast or a predictor.
 *
 * @param name as in the result files: {@code age:session} or {@code retest - test}
 * @param words for a reader
 * @param conditional whether it holds only at certain values of other terms, which its words then name
 */
public record Term(String name, String words, boolean conditional) {

    public static final Term NONE = new Term("", "");

    public Term(String name, String words) {
        this(name, words, false);
    }

    /** The same term, with words that say where it holds, such as " at week 0". */
    public Term qualified(String where) {
        return new Term(name, words + where, conditional || !where.isEmpty());
    }

    /** A factor, or the interaction of several. */
    public static Term effect(List<String> factors) {
        return new Term(String.join(":", factors), Words.spaced(String.join(" × ", factors)));
    }

    /** The later cell minus the earlier. Its words name shared levels once: "overground − treadmill, in younger". */
    public static Term contrast(Cell earlier, Cell later) {
        Map<Boolean, List<String>> differs = later.levels().keySet().stream()
                .collect(Collectors.partitioningBy(
                        factor -> !later.level(factor).equals(earlier.levels().get(factor))));
        List<String> varied = differs.getOrDefault(true, List.of());
        Cell shared = later.only(differs.getOrDefault(false, List.of()));
        return new Term(
                later.term() + " - " + earlier.term(),
                difference(levels(later.only(varied)), levels(earlier.only(varied)), levels(shared)));
    }

    /** A term's words from its name alone, for a text that is written before there are results. */
    public static String words(String name) {
        List<List<String>> sides = Arrays.stream(name.split(" - ", -1))
                .map(side -> List.of(side.split(":", -1)))
                .toList();
        if (sides.size() != 2
                || sides.get(0).size() != sides.get(1).size()
                || sides.get(0).equals(sides.get(1))) {
            return Words.spaced(name).replace(" - ", " − ").replace(":", " × ");
        }
        List<String> later = new ArrayList<>();
        List<String> earlier = new ArrayList<>();
        List<String> shared = new ArrayList<>();
        for (int i = 0; i < sides.get(0).size(); i++) {
            String level = sides.get(0).get(i);
            if (level.equals(sides.get(1).get(i))) {
                shared.add(level);
            } else {
                later.add(level);
                earlier.add(sides.get(1).get(i));
            }
        }
        return Words.spaced(difference(later, earlier, shared));
    }

    private static String difference(List<String> later, List<String> earlier, List<String> shared) {
        return side(later) + " − " + side(earlier) + (shared.isEmpty() ? "" : ", in " + String.join(", ", shared));
    }

    private static List<String> levels(Cell cell) {
        return cell.levels().entrySet().stream()
                .map(e -> Cell.words(e.getKey(), e.getValue()))
                .toList();
    }

    private static String side(List<String> levels) {
        return levels.size() > 1 ? "(" + String.join(", ", levels) + ")" : String.join("", levels);
    }

    /** The factors of each main effect, then of the interactions in rising order. */
    public static List<List<String>> effects(List<String> factors) {
        return IntStream.range(1, 1 << factors.size())
                .mapToObj(bits -> IntStream.range(0, factors.size())
                        .filter(f -> ((bits >> f) & 1) == 1)
                        .mapToObj(factors::get)
                        .toList())
                .sorted(Comparator.comparingInt(List::size))
                .toList();
    }
}
