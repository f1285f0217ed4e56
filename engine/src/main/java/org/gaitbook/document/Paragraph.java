package org.gaitbook.document;

/** Running text. */
public record Paragraph(String text) implements Block {}
