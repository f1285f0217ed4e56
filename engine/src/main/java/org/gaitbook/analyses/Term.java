package org.gaitbook.analyses;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Cell;

/**
 * What a row of statistics is about.
 *
 * @param name as in the result files: {@code age:session} or {@code retest - test}
 * @param words for a reader
 */
public record Term(String name, String words) {

    public static final Term NONE = new Term("", "");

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
                side(later.only(varied)) + " − " + side(earlier.only(varied))
                        + (shared.levels().isEmpty() ? "" : ", in " + shared.words()));
    }

    private static String side(Cell cell) {
        return cell.levels().size() > 1 ? "(" + cell.words() + ")" : cell.words();
    }

    /** The factors of each main effect, then of the interactions in rising order. */
    static List<List<String>> effects(List<String> factors) {
        return IntStream.range(1, 1 << factors.size())
                .mapToObj(bits -> IntStream.range(0, factors.size())
                        .filter(f -> ((bits >> f) & 1) == 1)
                        .mapToObj(factors::get)
                        .toList())
                .sorted(Comparator.comparingInt(List::size))
                .toList();
    }
}
