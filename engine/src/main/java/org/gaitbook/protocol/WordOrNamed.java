package org.gaitbook.protocol;

import java.util.Map;
import java.util.Optional;

/** A word that stands for a ready-made choice, or else a mapping of the user's own values by name. */
public record WordOrNamed<W extends Enum<?>, T>(Optional<W> word, Map<String, T> named) {}
