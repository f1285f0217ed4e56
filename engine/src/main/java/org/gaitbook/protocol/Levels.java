package org.gaitbook.protocol;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A factor's levels in order, each under the code that stands for it in file names and tables. */
public record Levels(Map<String, String> byCode) {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?((0|[1-9]\\d{0,29})([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][-+]?\\d{1,3})?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    public List<String> names() {
        return byCode.values().stream().distinct().toList();
    }

    /**
     * The level that a code stands for, unless it could be several. Letter case matters only where two codes differ in
     * nothing else, and a number may be written in any way: 0,62 and 0.620 stand for 0.62. With leading zeros, as in 007, it is text.
     */
    public Optional<String> named(String code) {
        return Optional.ofNullable(byCode.get(code))
                .or(() -> byCode.entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(code))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .or(() -> Optional.ofNullable(byCode.get(code.replaceFirst("^(\\d+)[.,]0$", "$1"))))
                .or(() -> {
                    List<String> same = withValue(code);
                    return same.size() == 1 && candidates(code).size() == 1
                            ? Optional.of(same.get(0))
                            : Optional.empty();
                });
    }

    /** The levels that a number could stand for. 1,500 could be 1.5 or 1500. */
    public List<String> candidates(String code) {
        String whole = THOUSANDS.matcher(code).matches() ? code.replaceAll("[.,]", "") : code;
        return names().stream()
                .filter(name ->
                        withValue(code).contains(name) || withValue(whole).contains(name))
                .toList();
    }

    private List<String> withValue(String code) {
        Optional<BigDecimal> value = number(code);
        return byCode.entrySet().stream()
                .filter(entry -> value.isPresent() && value.equals(number(entry.getKey())))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
    }

    private static Optional<BigDecimal> number(String code) {
        String text = code.strip().replace('−', '-');
        return NUMBER.matcher(text).matches()
                ? Optional.of(new BigDecimal(text.replace(',', '.')).stripTrailingZeros())
                : Optional.empty();
    }

    /** The first code of a level. */
    public String code(String level) {
        return codes(level).get(0);
    }

    public List<String> codes(String level) {
        return byCode.entrySet().stream()
                .filter(entry -> entry.getValue().equals(level))
                .map(Map.Entry::getKey)
                .toList();
    }
}
