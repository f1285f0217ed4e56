package org.gaitbook.protocol;

/** A factor of the design: a group if it varies {@code between} participants, else a condition. */
public record Factor(String name, boolean between, Levels levels) {

    public boolean hasNumericLevels() {
        return levels.names().stream()
                .allMatch(level -> level.matches("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,2})?"));
    }
}
