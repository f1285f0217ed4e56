package org.gaitbook.analyses;

/**
 * A result in words, in APA form.
 *
 * @param headline the same in brief if it is a significant effect, for the report's first page; else empty
 */
public record Statement(String text, String headline) {}
