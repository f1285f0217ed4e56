package org.gaitbook.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each different note of a table a letter. */
final class Footnotes {

    private static final int LETTERS = 26;

    private final Map<String, String> letters = new LinkedHashMap<>();

    /** The letters of these notes, to be raised after a cell. */
    String marks(Collection<String> notes) {
        return notes.stream()
                .filter(note -> !note.isEmpty())
                .map(note -> letters.computeIfAbsent(note, unused -> letter(letters.size())))
                .collect(Collectors.joining(","));
    }

    /** The same for notes that follow cautions. */
    String marks(Collection<String> cautions, Collection<String> notes) {
        return marks(Stream.concat(cautions.stream().map(text -> "Caution: " + text), notes.stream())
                .toList());
    }

    private static String letter(int index) {
        return (index < LETTERS ? "" : letter(index / LETTERS - 1)) + (char) ('a' + index % LETTERS);
    }

    List<String> notes() {
        return letters.entrySet().stream()
                .map(e -> "(" + e.getValue() + ") " + e.getKey())
                .toList();
    }
}
