package org.gaitbook.document;

/**
 * Running text.
 *
 * @param lead a run-in heading, printed in bold before the text, or empty
 */
public record Paragraph(String lead, String text) implements Block {

    public Paragraph(String text) {
        this("", text);
    }
}
