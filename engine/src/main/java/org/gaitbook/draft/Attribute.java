package org.gaitbook.draft;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.recording.Participant;

/** A part of the file names, or a column of a table, with its value for each recording. */
record Attribute(String name, List<String> values) {

    /** Usual names of the level that others are compared with. */
    private static final String REFERENCE = "(?i)pre|before|baseline|test|controls?|healthy|young(er)?";

    /** As in file names, letter case does not tell levels apart. */
    List<String> levels() {
        Set<String> levels = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        levels.addAll(values);
        return levels.stream()
                .sorted(Comparator.comparing((String level) -> !level.matches(REFERENCE))
                        .thenComparing(Participant.ORDER))
                .toList();
    }

    boolean allMatch(String regex) {
        return values.stream().allMatch(Pattern.compile(regex).asMatchPredicate());
    }

    /** How many recordings have each combination of these attributes' values. */
    static Map<List<String>, Long> combinations(List<Attribute> attributes) {
        return IntStream.range(0, attributes.get(0).values.size())
                .mapToObj(row -> attributes.stream()
                        .map(one -> one.values.get(row).toLowerCase(Locale.ROOT))
                        .toList())
                .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
    }
}
