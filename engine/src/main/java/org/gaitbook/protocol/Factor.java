package org.gaitbook.protocol;

/** A factor of the design: a group if it varies {@code between} participants, else a condition. */
public record Factor(String name, boolean between, Levels levels) {}
