package org.gaitbook.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds conditions in the headings of a table, as in speed_pre and speed_post.
 *
 * @param factors the levels of each condition; the first changes slowest
 * @param outcomes each outcome's columns, one for each cell
 */
record ColumnSets(List<List<String>> factors, Map<String, List<Integer>> outcomes) {

    private static final Pattern LEVEL_LAST = Pattern.compile("(?<stem>.+)[_ .-](?<level>[\\p{L}\\p{N}]+)");
    private static final Pattern LEVEL_FIRST = Pattern.compile("(?<level>[\\p{L}\\p{N}]+)[_ .-](?<stem>.+)");
    private static final String CONDITION = "pre|post|before|after|baseline|followup|test|retest|left|right|l|r|single"
            + "|dual|st|dt|slow|fast|on|off|open|closed|eo|ec|(t|v|s|w|time|visit|session|week|day|trial)?[0-9]{1,3}";
    private static final String MEASURE = "mean|median|sd|cv|min|max|peak|range|time|length|width|height|speed|vel"
            + "|velocity|angle|step|stride|stance|swing|hip|knee|ankle|ap|ml|v|x|y|z";

    /** Columns by their headings, with up to two conditions taken out. Columns that fit no set are then dropped. */
    static ColumnSets of(Map<String, Integer> headings) {
        Map<String, List<Integer>> single = new LinkedHashMap<>();
        headings.forEach((heading, column) -> single.put(heading, List.of(column)));
        ColumnSets none = new ColumnSets(List.of(), single);
        return none.next()
                .map(one -> one.next().filter(two -> two.size() == one.size()).orElse(one))
                .orElse(none);
    }

    /** One text with {factor} in it that gives each of these headings, if there is such a text. */
    static Optional<String> template(List<String> headings, Map<String, List<String>> factors) {
        List<String> guesses = List.of(headings.get(0));
        for (Map.Entry<String, List<String>> factor : factors.entrySet()) {
            Pattern first = Pattern.compile(Pattern.quote(factor.getValue().get(0)), Pattern.CASE_INSENSITIVE);
            guesses = guesses.stream()
                    .flatMap(text -> first.matcher(text)
                            .results()
                            .map(at -> text.substring(0, at.start()) + "{" + factor.getKey() + "}"
                                    + text.substring(at.end())))
                    .toList();
        }
        List<String> wanted = lowerCase(headings);
        return guesses.stream()
                .filter(guess -> lowerCase(filled(guess, factors)).equals(wanted))
                .findFirst();
    }

    private static List<String> filled(String template, Map<String, List<String>> factors) {
        List<String> texts = List.of(template);
        for (Map.Entry<String, List<String>> factor : factors.entrySet()) {
            texts = texts.stream()
                    .flatMap(text ->
                            factor.getValue().stream().map(level -> text.replace("{" + factor.getKey() + "}", level)))
                    .toList();
        }
        return texts;
    }

    private static List<String> lowerCase(List<String> texts) {
        return texts.stream().map(text -> text.toLowerCase(Locale.ROOT)).toList();
    }

    private int size() {
        return outcomes.values().stream().mapToInt(List::size).sum();
    }

    private Optional<ColumnSets> next() {
        return Stream.of(LEVEL_LAST, LEVEL_FIRST)
                .flatMap(this::candidates)
                .max(Comparator.comparingInt(ColumnSets::size));
    }

    private Stream<ColumnSets> candidates(Pattern pattern) {
        Map<String, Map<String, List<Integer>>> stems = new LinkedHashMap<>();
        outcomes.forEach((name, columns) -> {
            Matcher parts = pattern.matcher(name);
            if (parts.matches()) {
                String stem = parts.group("stem");
                String level = parts.group("level").toLowerCase(Locale.ROOT);
                Map<String, List<Integer>> levels = stems.computeIfAbsent(stem, key -> new LinkedHashMap<>());
                // The first of a numbered set often has no number.
                if (level.equals("2") && outcomes.containsKey(stem)) {
                    levels.putIfAbsent("1", outcomes.getOrDefault(stem, List.of()));
                }
                levels.put(level, columns);
            }
        });
        return stems.entrySet().stream()
                .collect(Collectors.groupingBy(e -> e.getValue().keySet(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .filter(set ->
                        areLevels(List.copyOf(set.getKey()), set.getValue().size()))
                .map(set -> with(List.copyOf(set.getKey()), set.getValue()));
    }

    private static boolean areLevels(List<String> words, int outcomes) {
        return words.size() > 1
                && words.stream().noneMatch(word -> word.matches(MEASURE))
                && (outcomes > 1 || words.stream().anyMatch(word -> word.matches(CONDITION)));
    }

    private ColumnSets with(List<String> levels, List<Map.Entry<String, Map<String, List<Integer>>>> stems) {
        Map<String, List<Integer>> sets = new LinkedHashMap<>();
        stems.forEach(stem -> sets.put(
                stem.getKey(),
                levels.stream()
                        .flatMap(level -> stem.getValue().getOrDefault(level, List.of()).stream())
                        .toList()));
        List<List<String>> all = new ArrayList<>(List.of(levels));
        all.addAll(factors);
        return new ColumnSets(all, sets);
    }
}
