package org.gaitbook.results;

import org.gaitbook.protocol.Inline;

/** A table of any type. */
public record TableEntry(
        @Inline(noun = "table", otherwise = "means") TableKind table) {}
