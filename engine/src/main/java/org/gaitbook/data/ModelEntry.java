package org.gaitbook.data;

import org.gaitbook.protocol.Inline;

/** The protocol's {@code data.model}: a model of any type. */
public record ModelEntry(@Inline(noun = "model") ModelSource model) {}
