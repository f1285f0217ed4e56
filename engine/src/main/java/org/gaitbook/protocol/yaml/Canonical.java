package org.gaitbook.protocol.yaml;

import java.util.Comparator;
import java.util.HexFormat;
import java.util.stream.Collectors;

/**
 * The canonical form of a piece of YAML, used for hashing. It is JSON without white space, as RFC 8785 writes it, in
 * which every plain value is a string and keys are sorted by their UTF-16 code units. Locks depend on it: it must never
 * change.
 */
public final class Canonical {
    private static final String ESCAPED = "\"\\\b\f\n\r\t";
    private static final String ESCAPES = "\"\\bfnrt";

    private Canonical() {}

    public static String of(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .sorted(Comparator.comparing(entry -> entry.key().text()))
                    .map(entry -> of(entry.key()) + ":" + of(entry.value()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(Canonical::of).collect(Collectors.joining(",", "[", "]"));
        }
        return quoted(((Node.Scalar) node).text());
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (ESCAPED.indexOf(c) >= 0) {
                json.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
            } else if (c < ' ') {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c);
            }
        }
        return json.append('"').toString();
    }
}
