package org.gaitbook.recording;

import java.util.Locale;
import org.gaitbook.data.text.TextTable;

/** A foot. */
public enum Side {
    LEFT,
    RIGHT;

    /** The foot that a table's cell names. */
    public static Side read(TextTable.Row row, int column) {
        return switch (row.text(column).toLowerCase(Locale.ROOT)) {
            case "left", "l" -> LEFT;
            case "right", "r" -> RIGHT;
            default -> throw row.refusal("the side '" + row.text(column) + "' is not known. Write left or right");
        };
    }
}
