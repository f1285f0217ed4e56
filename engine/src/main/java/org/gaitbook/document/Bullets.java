package org.gaitbook.document;

import java.util.List;

/** A list of short texts. */
public record Bullets(Style style, List<String> items) implements Block {

    public enum Style {
        PLAIN,
        /** Set off in a box: what the reader must not miss. */
        ATTENTION,
        /** A bibliography, with hanging indents. */
        REFERENCES
    }

    /** One list, or no block if there are no items. */
    public static List<Block> ifAny(Style style, List<String> items) {
        return items.isEmpty() ? List.of() : List.of(new Bullets(style, items));
    }
}
