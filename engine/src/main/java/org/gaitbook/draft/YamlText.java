package org.gaitbook.draft;

import java.util.Collection;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Quotes names from the user's files where YAML would otherwise misread them. */
final class YamlText {

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]");

    private YamlText() {}

    static String quoted(String text) {
        String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
        return '"'
                + UNPRINTABLE
                        .matcher(escaped)
                        .replaceAll(sign -> "\\\\u"
                                + HexFormat.of().toHexDigits(sign.group().charAt(0)))
                + '"';
    }

    /** Without quotes if it is a plain word that no reader takes for anything else. */
    static String word(String text) {
        boolean plain = text.matches("[A-Za-z][A-Za-z0-9_]*") && !text.matches("(?i)y|n|yes|no|on|off|true|false|null");
        return plain ? text : quoted(text);
    }

    static String list(Collection<String> items) {
        return items.stream().map(YamlText::word).collect(Collectors.joining(", ", "[", "]"));
    }

    static String comment(String text) {
        return "# " + UNPRINTABLE.matcher(text).replaceAll(" ");
    }
}
