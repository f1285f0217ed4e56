package org.gaitbook.document;

import java.util.List;

/**
 * A table whose rows have pictures. On screen a row opens to show its own; in print some follow the table. Pictures
 * have no numbers and no files of their own.
 *
 * @param pictures those of the table's first rows, in order
 */
public record Gallery(Table table, List<Picture> pictures) implements Block {
    /**
     * What one row shows.
     *
     * @param strips rows of panels, each with its own legend
     * @param printed whether print shows it too
     */
    public record Picture(String caption, List<List<Plot>> strips, boolean printed) {}
}
