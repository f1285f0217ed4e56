package org.gaitbook.report.export;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Gives out names that SPSS accepts: a letter, then letters, digits and underscores, in at most 64 bytes. None is a
 * reserved word, and any two differ in more than case.
 */
final class VariableNames {

    /** Leaves room for the number that tells equal names apart. */
    private static final int MOST_BYTES = 58;

    private static final Set<String> RESERVED =
            Set.of("all", "and", "by", "eq", "ge", "gt", "le", "lt", "ne", "not", "or", "to", "with");
    private static final Pattern MINUS = Pattern.compile("(?<![\\p{L}\\p{Nd}])[-−](?=\\.?\\d)");
    private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\p{Nd}]+");

    private final Set<String> taken = new HashSet<>(RESERVED);

    String next(String wanted) {
        String words = MINUS.matcher(Normalizer.normalize(wanted, Normalizer.Form.NFKC))
                .replaceAll("minus");
        String legal = SIGNS.matcher(words).replaceAll(" ").strip();
        if (legal.isEmpty() || !Character.isLetter(legal.codePointAt(0))) {
            legal = "v " + legal;
        }
        while (legal.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
            legal = legal.substring(0, legal.offsetByCodePoints(legal.length(), -1));
        }
        legal = legal.strip().replace(' ', '_');
        String name = legal;
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = legal + "_" + copy;
        }
        return name;
    }
}
