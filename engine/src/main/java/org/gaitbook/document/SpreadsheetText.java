package org.gaitbook.document;

import java.util.regex.Pattern;

/** Keeps text from being run as a formula when a table is opened in a spreadsheet. */
public final class SpreadsheetText {

    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+@-]");

    /** A signed number, perhaps followed by its spread or interval, a unit and marks; minus infinity; or a lone dash. */
    private static final Pattern SIGNED_NUMBER = Pattern.compile(
            "-|-Inf|[-+](?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?%?(?:,? (?:to |± )?[-−(\\[\\d.][-−\\d.,;%)\\]]*)*+(?: \\p{L}{1,8})?[*$#†‡§¶]*");

    private SpreadsheetText() {}

    /** An apostrophe makes a spreadsheet show as text what it would otherwise run. */
    public static String defuse(String text) {
        return FORMULA.matcher(text).lookingAt() && !SIGNED_NUMBER.matcher(text).matches() ? "'" + text : text;
    }

    /** Undoes {@link #defuse}, also that of an earlier version. */
    public static String restore(String text) {
        return text.startsWith("'") && FORMULA.matcher(text.substring(1)).lookingAt() ? text.substring(1) : text;
    }
}
