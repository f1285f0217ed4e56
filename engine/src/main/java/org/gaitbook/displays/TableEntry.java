package org.gaitbook.displays;

import org.gaitbook.protocol.Inline;

/** A table of any type. */
public record TableEntry(
        @Inline(noun = "table", otherwise = "means") TableKind table) {}
