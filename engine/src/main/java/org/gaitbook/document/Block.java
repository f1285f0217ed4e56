package org.gaitbook.document;

/** One piece of a section. */
public sealed interface Block permits Section, Paragraph, Bullets, Table, Figure, Gallery {}
