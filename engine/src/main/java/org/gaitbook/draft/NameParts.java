package org.gaitbook.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.data.cohort.FilePattern;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/** Reads participants and factors from names that are built alike, such as P01_fast.csv and P02_slow.csv. */
final class NameParts {

    /** A decimal point, as in P01_1.25.csv, separates nothing. */
    private static final Pattern WORD = Pattern.compile("(?<=[_\\- ])[0-9]\\.[0-9]+|[^/_\\-. ]+");

    private static final Pattern NUMBER = Pattern.compile("[0-9]+");
    private static final Pattern RUN = Pattern.compile("[0-9]+|[^0-9]+");
    private static final Pattern PIECE = Pattern.compile(WORD + "|[/_\\-. ]+");
    private static final Pattern ENDING = Pattern.compile("(?i)\\.[^./]+(\\.gz)?$");
    private static final String PREFIXED = "^\\p{L}+[0-9]+";
    private static final String IDENTIFIER = "(?i)(p|pp|id|sub|subj|subject|participant)[0-9]+";
    private static final String NO_IDENTIFIER = "(?i)(trial|run|rep|day|session|visit|week)[0-9]+|[0-9]{8,}";
    private static final String TRUNK = "(?i)lb|l[345]|low(er)?back|back|lumbar|pelvis|sacrum|trunk|waist";
    private static final String LIMB = "(?i)[lr]f|.*(foot|ankle|shank|thigh|wrist|head|sternum|chest).*";

    private NameParts() {}

    /** Sets of names with the same separators and ending, the largest first. */
    static List<List<String>> alike(List<String> names) {
        return names.stream()
                .collect(Collectors.groupingBy(NameParts::shape, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(NameParts::ofTrunk)
                .sorted(Comparator.comparingInt(set -> -set.size()))
                .toList();
    }

    private static String shape(String name) {
        String stem = ENDING.matcher(name).replaceFirst("");
        return WORD.matcher(stem).replaceAll("x")
                + name.substring(stem.length()).toLowerCase(Locale.ROOT);
    }

    /** Where each sensor has its own file, those of the trunk. */
    private static List<String> ofTrunk(List<String> names) {
        for (Attribute part : parts(names)) {
            if (part.levels().stream().anyMatch(level -> level.matches(LIMB))) {
                List<String> trunk = IntStream.range(0, names.size())
                        .filter(row -> part.values().get(row).matches(TRUNK))
                        .mapToObj(names::get)
                        .toList();
                if (!trunk.isEmpty()) {
                    return trunk;
                }
            }
        }
        return names;
    }

    static Arrangement arrange(DataFolder folder, List<String> names) {
        List<Attribute> parts = parts(names);
        Attribute participant = parts.stream()
                .filter(part -> part.allMatch(WORD.pattern()))
                .min(Comparator.comparing((Attribute part) -> !part.allMatch(IDENTIFIER) || repeatsOne(part, parts))
                        .thenComparing(part -> part.levels().size() == 1)
                        .thenComparing(part -> part.allMatch(NO_IDENTIFIER))
                        .thenComparingInt(part -> -part.levels().size()))
                .orElseThrow(() -> Refusal.data(
                        Location.of(folder.root()),
                        "the file names hold no participant. Rename them, as P01_fast.csv"));
        Roles found = Roles.of(
                participant,
                parts.stream().filter(part -> !part.equals(participant)).toList());
        Map<String, String> fields = new HashMap<>(Map.of(participant.name(), FilePattern.PARTICIPANT));
        Roles roles = new Roles(
                participant, named(found.groups(), "group", fields), named(found.conditions(), "condition", fields));
        String pattern = parts.stream()
                .map(part -> fields.containsKey(part.name())
                        ? "{" + fields.get(part.name()) + "}"
                        : part.levels().size() == 1 ? part.values().get(0).replaceAll("[{}\\\\]", "*") : "*")
                .collect(Collectors.joining());
        return new Arrangement(
                "files", pattern, names.stream().map(folder::resolve).toList(), roles);
    }

    /** One identifier for all is a project's, if another part looks like an identifier and varies. */
    private static boolean repeatsOne(Attribute part, List<Attribute> parts) {
        return part.levels().size() == 1
                && parts.stream()
                        .anyMatch(other -> other.levels().size() > 1
                                && other.allMatch("(?i)[a-z]+[0-9]+")
                                && !other.allMatch(NO_IDENTIFIER));
    }

    private static List<Attribute> named(List<Attribute> factors, String noun, Map<String, String> fields) {
        List<Attribute> named = new ArrayList<>();
        for (Attribute factor : factors) {
            String name = named.isEmpty() ? noun : noun + "_" + (named.size() + 1);
            fields.put(factor.name(), name);
            named.add(new Attribute(name, factor.values()));
        }
        return named;
    }

    /** Words, separators and the ending in turn, each named by its place. */
    private static List<Attribute> parts(List<String> names) {
        List<Attribute> parts = new ArrayList<>();
        List<String> stems = names.stream()
                .map(name -> ENDING.matcher(name).replaceFirst(""))
                .toList();
        for (List<String> word : split(stems, PIECE)) {
            for (List<String> values : divided(word)) {
                parts.add(new Attribute("" + parts.size(), values));
            }
        }
        parts.add(new Attribute(
                "ending",
                Collections.nCopies(
                        names.size(), names.get(0).substring(stems.get(0).length()))));
        return parts;
    }

    /** P01T2 holds two numbers, which may mean different things. In co01T2 and fl01T2 the letters go with the first. */
    private static List<List<String>> divided(List<String> word) {
        if (word.get(0).contains(".") || NUMBER.matcher(word.get(0)).results().count() < 2) {
            return List.of(word);
        }
        if (differInNumbersOnly(word)) {
            return split(word, RUN);
        }
        List<String> rests =
                word.stream().map(one -> one.replaceFirst(PREFIXED, "")).toList();
        return word.stream().allMatch(one -> one.matches(PREFIXED + ".*")) && differInNumbersOnly(rests)
                ? split(word, Pattern.compile(PREFIXED + "|" + RUN))
                : List.of(word);
    }

    private static boolean differInNumbersOnly(List<String> words) {
        return words.stream()
                        .map(one -> NUMBER.matcher(one).replaceAll("0"))
                        .distinct()
                        .count()
                == 1;
    }

    private static List<List<String>> split(List<String> texts, Pattern piece) {
        List<List<String>> rows = texts.stream()
                .map(text -> piece.matcher(text)
                        .results()
                        .map(found -> found.group())
                        .toList())
                .toList();
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(place -> rows.stream().map(row -> row.get(place)).toList())
                .toList();
    }
}
