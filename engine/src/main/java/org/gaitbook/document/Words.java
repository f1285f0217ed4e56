package org.gaitbook.document;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Helpers for English wording, such as lists and plurals. */
public final class Words {

    private static final int FEW = 3;

    private Words() {}

    /** "a, b and c". */
    public static String and(Collection<String> items) {
        return list(List.copyOf(items), " and ");
    }

    public static String or(Collection<String> items) {
        return list(List.copyOf(items), " or ");
    }

    private static String list(List<String> items, String last) {
        int n = items.size();
        return n < 2 ? String.join("", items) : String.join(", ", items.subList(0, n - 1)) + last + items.get(n - 1);
    }

    /** "a, b and c", or "a, b, c and 4 more". */
    public static String some(List<String> items) {
        return items.size() <= FEW ? and(items) : atMost(FEW, items);
    }

    /** "a, b, c", and if the rest are left out, "a, b, c and 4 more". */
    public static String atMost(int most, Collection<String> items) {
        return items.stream().limit(most).collect(Collectors.joining(", "))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }

    /** "1 stride", "2 strides". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A name from a protocol as words: {@code age_band} is "age band". */
    public static String spaced(String name) {
        return name.replace('_', ' ');
    }

    /** With a capital first, unless the first word is a symbol or abbreviation such as "λ" or "stLE". */
    public static String capital(String text) {
        boolean plainWord = text.matches("(?s)\\p{IsLatin}\\p{Ll}*(?![\\p{L}]).*");
        return plainWord ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) : text;
    }

    /** For the middle of a sentence: without the first capital, unless the first word is a name or abbreviation. */
    public static String lowercase(String text) {
        boolean plainWord = text.matches("(?s)(?!Lyapunov|Floquet)\\p{IsLatin}\\p{Ll}+(?![\\p{L}'’–]).*");
        return plainWord ? text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1) : text;
    }

    /** A name from a protocol as a heading. */
    public static String heading(String name) {
        return capital(spaced(name));
    }

    /** "Stride time [s]". */
    public static String withUnit(String label, String unit) {
        return unit.isEmpty() ? label : label + " [" + unit(unit) + "]";
    }

    /** A unit as it is printed: {@code m/s^2} is "m/s²". */
    public static String unit(String unit) {
        return unit.replace("^2", "²").replace("^3", "³");
    }
}
