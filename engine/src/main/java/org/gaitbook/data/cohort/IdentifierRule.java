package org.gaitbook.data.cohort;

import java.text.Normalizer;
import java.util.Locale;

/** The rule that decides whether two spellings of an identifier name the same participant. */
public enum IdentifierRule {
    EXACT,
    /** Letter case, signs, spaces and leading zeros do not count. Two numbers stay apart: 1-2 is not 12. */
    LOOSE;

    /** Equal for all spellings of one identifier. */
    public String key(String id) {
        if (this == EXACT) {
            return id;
        }
        return Normalizer.normalize(id, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("(?<!\\d)-|-(?!\\d)", "")
                .replaceAll("(?<!\\d)0+(?=\\d)", "");
    }

    public boolean same(String one, String other) {
        return key(one).equals(key(other));
    }
}
