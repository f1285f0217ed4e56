package org.gaitbook.report.ethics;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.recording.Exclusion;
import org.gaitbook.recording.InputFile;
import org.gaitbook.recording.Participant;
import org.gaitbook.results.Results;

/** Takes a study's identifiers and file names out of the authors' own words. */
public final class Redaction {
    private static final String WITHHELD = "[withheld]";
    private static final String START = "(?<![\\p{L}\\p{N}])";
    private static final String END = "(?![\\p{L}\\p{N}])";
    private static final String ANY_FILE = "\\S+\\.(?:csv|tsv|txt|dat|c3d|trc|mat|xlsx?|json|ya?ml|gz|zip)";

    /** An identifier that is also an ordinary number or short word counts only after a word for a person. */
    private static final Pattern ORDINARY = Pattern.compile("[1-9]\\d{0,3}|\\d{1,2}|\\p{L}{1,2}");

    private final Pattern names;
    private final Pattern shortNames;

    public Redaction(Results results) {
        List<String> ids = Stream.concat(
                        results.cohort().participants().stream().map(Participant::id),
                        results.exclusions().stream().map(e -> e.trial().participant()))
                .filter(id -> !id.isBlank())
                .toList();
        Stream<String> files = Stream.concat(
                        results.provenance().inputs().stream().map(InputFile::name),
                        results.exclusions().stream().map(Exclusion::file))
                .filter(name -> !name.isBlank())
                .flatMap(name -> Stream.of(name, name.substring(name.lastIndexOf('/') + 1)));
        String distinctive = anyOf(Stream.concat(
                files, ids.stream().filter(ORDINARY.asMatchPredicate().negate())));
        String ordinary = anyOf(ids.stream().filter(ORDINARY.asMatchPredicate()));
        shortNames = Pattern.compile(START + "(?:" + ordinary + ")" + END);
        String afterNoun = "(?:participant|subject|patient|volunteer|child|id)s?\\s+(?:no\\.\\s*|#)?(?-i:" + ordinary
                + ")(?:(?:,\\s*|,?\\s+and\\s+)(?-i:" + ordinary + ")" + END + ")*";
        names = Pattern.compile(
                START + "(?:" + ANY_FILE + "|" + distinctive + "|" + afterNoun + ")" + END,
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    private static String anyOf(Stream<String> texts) {
        return Stream.concat(
                        texts.distinct()
                                .sorted(Comparator.comparingInt(String::length).reversed())
                                .map(Pattern::quote),
                        Stream.of("(?!)"))
                .collect(Collectors.joining("|"));
    }

    public String clean(String text) {
        return names.matcher(text).replaceAll(WITHHELD);
    }

    /** Whether a text that was not written for the board names nobody and holds no digit, and so no measured value. */
    public boolean harmless(String text) {
        return !names.matcher(text).find()
                && !shortNames.matcher(text).find()
                && text.codePoints().noneMatch(Character::isDigit);
    }
}
