package org.gaitbook.data.cohort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.recording.Trial;

/** A file name with {@code {participant}}, {@code {factor}} and {@code *} in it. None of these spans a folder. In {@code {participant:factor}}, the identifier begins with the code of that group. */
public final class FilePattern {

    public static final String PARTICIPANT = "participant";

    private static final Pattern PIECE = Pattern.compile("\\{([^{}/]*)}|\\*+|[^{*]+|\\{");

    private final String text;

    public FilePattern(String text) {
        this.text = text.replace('\\', '/');
    }

    /** The names between braces. */
    List<String> fields() {
        return PIECE.matcher(text)
                .results()
                .map(piece -> piece.group(1))
                .filter(Objects::nonNull)
                .flatMap(field -> prefix(field)
                        .map(factor -> Stream.of(PARTICIPANT, factor))
                        .orElse(Stream.of(field)))
                .distinct()
                .toList();
    }

    /** How many times * stands in it. */
    public int stars() {
        return (int) PIECE.matcher(text)
                .results()
                .filter(piece -> piece.group().startsWith("*"))
                .count();
    }

    /** The factor whose code begins each identifier, if there is one. */
    public Optional<String> prefixFactor() {
        return PIECE.matcher(text)
                .results()
                .flatMap(piece -> Stream.ofNullable(piece.group(1)))
                .flatMap(field -> prefix(field).stream())
                .findFirst();
    }

    private static Optional<String> prefix(String field) {
        return field.startsWith(PARTICIPANT + ":")
                ? Optional.of(field.substring(PARTICIPANT.length() + 1))
                : Optional.empty();
    }

    void check(Design design, String key, Faults faults) {
        List<String> known =
                Stream.concat(Stream.of(PARTICIPANT), design.names().stream()).toList();
        for (String field : fields()) {
            faults.addIf(
                    !known.contains(field),
                    key,
                    "{" + field + "} is not a factor of the design. " + Spelling.remedy(field, known));
        }
        prefixFactor()
                .filter(factor -> known.contains(factor) && !design.groups().containsKey(factor))
                .ifPresent(factor -> faults.add(
                        key,
                        "an identifier can begin with the code of a group, and '" + factor + "' is none. Write {"
                                + factor + "}{participant}"));
    }

    /** The name of one trial's file, with {@code star} in place of each *. */
    public String fill(Trial trial, Design design, String star) {
        return fill(trial, design, index -> star);
    }

    /** The same, with a text for each *, counted from 0. */
    String fill(Trial trial, Design design, IntFunction<String> star) {
        AtomicInteger stars = new AtomicInteger();
        return PIECE.matcher(text).replaceAll(piece -> {
            String field = piece.group(1);
            if (field == null) {
                return Matcher.quoteReplacement(
                        piece.group().startsWith("*") ? star.apply(stars.getAndIncrement()) : piece.group());
            }
            return Matcher.quoteReplacement(
                    field.equals(PARTICIPANT) || prefix(field).isPresent()
                            ? trial.participant()
                            : design.factor(field).levels().code(trial.cell().level(field)));
        });
    }

    /** A file in the pattern's folders, with the text of each field and of each * if its name fits. */
    record Found(Path file, Optional<Map<String, String>> fields, List<String> stars) {}

    /**
     * Every file at the pattern's depth that has its ending. Declared codes are tried first, so that the pattern
     * {@code {participant}_{surface}} finds the participant P_01 in P_01_grass.
     */
    List<Found> find(DataFolder folder, Design design) {
        int fixed = text.lastIndexOf('/', text.split("[{*]", 2)[0].length() - 1) + 1;
        Path start = folder.resolve(text.substring(0, fixed));
        String rest = text.substring(fixed);
        Pattern declared = regex(rest, design, true);
        Pattern any = regex(rest, design, false);
        String ending = rest.substring(Math.max(0, rest.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
        List<Found> found = new ArrayList<>();
        for (Path file : list(start, rest.split("/", -1).length)) {
            String name = new DataFolder(start).name(file);
            Optional<Found> fitting = match(declared, file, name).or(() -> match(any, file, name));
            if (fitting.isPresent() || name.toLowerCase(Locale.ROOT).endsWith(ending)) {
                found.add(fitting.orElse(new Found(file.normalize(), Optional.empty(), List.of())));
            }
        }
        return found;
    }

    private Optional<Found> match(Pattern pattern, Path file, String name) {
        Matcher matcher = pattern.matcher(Normalizer.normalize(name, Normalizer.Form.NFC));
        if (!matcher.matches()) {
            return Optional.empty();
        }
        List<String> fields = fields();
        return Optional.of(new Found(
                file.normalize(),
                Optional.of(fields.stream()
                        .collect(Collectors.toMap(f -> f, f -> matcher.group("f" + fields.indexOf(f))))),
                IntStream.range(0, stars())
                        .mapToObj(i -> matcher.group("s" + i))
                        .toList()));
    }

    private Pattern regex(String rest, Design design, boolean declaredCodes) {
        Set<String> seen = new HashSet<>();
        AtomicInteger stars = new AtomicInteger();
        String regex = PIECE.matcher(rest).replaceAll(piece -> {
            String field = piece.group(1);
            if (field == null) {
                return Matcher.quoteReplacement(
                        piece.group().startsWith("*")
                                ? "(?<s" + stars.getAndIncrement() + ">[^/]*)"
                                : Pattern.quote(piece.group()));
            }
            Optional<String> factor = prefix(field);
            if (factor.isPresent()) {
                // A code of letters ends where the letters do, so that "co" is not found in "copd01".
                String code = capture(factor.get(), declaredCodes ? codes(factor.get(), design) : "\\p{L}+|[^/]", seen);
                return Matcher.quoteReplacement(
                        "(?=" + code + "(?:(?<!\\p{L})|(?!\\p{L})))" + capture(PARTICIPANT, "[^/]+?", seen));
            }
            return Matcher.quoteReplacement(capture(
                    field, declaredCodes && !field.equals(PARTICIPANT) ? codes(field, design) : "[^/]+?", seen));
        });
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    /** A field that has come before must be repeated as it was. */
    private String capture(String field, String values, Set<String> seen) {
        String group = "f" + fields().indexOf(field);
        return seen.add(field) ? "(?<" + group + ">" + values + ")" : "\\k<" + group + ">";
    }

    private static String codes(String factor, Design design) {
        return design.factor(factor).levels().byCode().keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
    }

    private static List<Path> list(Path folder, int depth) {
        if (!Files.isDirectory(folder.toAbsolutePath())) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .flatMap(entry -> depth > 1
                            ? list(entry, depth - 1).stream()
                            : Stream.of(entry).filter(file -> !Files.isDirectory(file)))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw Refusal.data(Location.of(folder), "this folder cannot be listed. Check its permissions");
        }
    }
}
