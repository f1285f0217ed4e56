package org.gaitbook.protocol;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.gaitbook.document.Words;

/** Suggests the intended name for a misspelt one. */
public final class Spelling {

    private static final int MOST_LISTED = 30;

    private Spelling() {}

    /** The remedy for an unknown name: the nearest known one if any is near, and the choices. */
    public static String remedy(String given, Collection<String> known) {
        if (known.isEmpty()) {
            return "None is declared; declare it or remove this";
        }
        String choices = Words.atMost(MOST_LISTED, known);
        return nearest(given, known)
                .map(name -> "Did you mean '" + name + "'?" + (known.size() > 1 ? " The choices are " + choices : ""))
                .orElse("Use one of: " + choices);
    }

    /** The known name that the given one may be a slip for. */
    public static Optional<String> nearest(String given, Collection<String> known) {
        int allowed = Math.min(3, 1 + given.length() / 4);
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(given, name)))
                .filter(name -> distance(given, name) <= Math.min(allowed, given.length() - 1));
    }

    private static int distance(String a, String b) {
        return LevenshteinDistance.getDefaultInstance().apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
    }
}
