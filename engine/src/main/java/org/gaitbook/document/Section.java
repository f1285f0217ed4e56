package org.gaitbook.document;

import java.util.List;

/** A heading and what stands under it, which may hold further sections. */
public record Section(String heading, List<Block> blocks) implements Block {

    /** A section of plain paragraphs. */
    public static Section prose(String heading, List<String> paragraphs) {
        return new Section(
                heading, paragraphs.stream().<Block>map(Paragraph::new).toList());
    }
}
