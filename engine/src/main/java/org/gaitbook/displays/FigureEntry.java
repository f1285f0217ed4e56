package org.gaitbook.displays;

import org.gaitbook.protocol.Inline;

/** A figure of any type. */
public record FigureEntry(
        @Inline(noun = "figure", otherwise = "means") FigureSpec figure) {}
