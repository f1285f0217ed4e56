package org.gaitbook.protocol;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A factor's levels in order, each under the code that stands for it in file names and tables. */
public record Levels(Map<String, String> byCode) {

    public List<String> names() {
        return byCode.values().stream().distinct().toList();
    }

    /** The level that a code stands for. Letter case matters only where two codes differ in nothing else, and 1.0 stands for 1. */
    public Optional<String> named(String code) {
        return Optional.ofNullable(byCode.get(code))
                .or(() -> byCode.entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(code))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .or(() -> Optional.ofNullable(byCode.get(code.replaceFirst("^(\\d+)[.,]0$", "$1"))));
    }

    /** The first code of a level. */
    public String code(String level) {
        return byCode.entrySet().stream()
                .filter(entry -> entry.getValue().equals(level))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow();
    }
}
