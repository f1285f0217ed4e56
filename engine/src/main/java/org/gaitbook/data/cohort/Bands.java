package org.gaitbook.data.cohort;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Tense;
import org.jspecify.annotations.Nullable;

/** A factor whose levels are half-open intervals of a column of numbers, such as age bands. */
public record Bands(
        @Key("The column of numbers.") String column,

        @Key("The interval of each level. A number in none of them lies outside the design.")
        Map<String, Band> levels,

        @Key("The stored values, numbers or text, that mean not measured. They are read as empty cells.") @Nullable
        List<String> missing)
        implements Checked {

    /** The numbers from {@code from} up to, but not including, {@code below}. */
    public record Band(
            @Key("The least number of the level.") @Nullable Double from,

            @Key("The number at which the level ends, which is not part of it.") @Nullable
            Double below)
            implements Checked {

        private double low() {
            return Objects.requireNonNullElse(from, Double.NEGATIVE_INFINITY);
        }

        private double high() {
            return Objects.requireNonNullElse(below, Double.POSITIVE_INFINITY);
        }

        /** A number within the band, for made-up data. */
        public double example() {
            if (from == null) {
                return high() - 1;
            }
            return below == null ? from : (from + below) / 2;
        }

        private String words() {
            if (from == null) {
                return "below " + Digits.plain(high());
            }
            return "at least " + Digits.plain(from) + (below == null ? "" : " and below " + Digits.plain(below));
        }

        @Override
        public void check(Faults faults) {
            faults.addIf(from == null && below == null, "from", "the band has no limit. Give 'from', 'below' or both");
            faults.addIf(low() >= high(), "below", "the band holds no number. Make 'below' greater than 'from'");
        }
    }

    Optional<String> level(double number) {
        return levels.entrySet().stream()
                .filter(e ->
                        e.getValue().low() <= number && number < e.getValue().high())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    @Override
    public void check(Faults faults) {
        List<Map.Entry<String, Band>> all = List.copyOf(levels.entrySet());
        for (int i = 0; i < all.size(); i++) {
            Band one = all.get(i).getValue();
            for (Map.Entry<String, Band> other : all.subList(i + 1, all.size())) {
                faults.addIf(
                        one.low() < other.getValue().high() && other.getValue().low() < one.high(),
                        "levels",
                        "the bands '" + all.get(i).getKey() + "' and '" + other.getKey()
                                + "' overlap. Let one begin where the other ends, or later");
            }
        }
    }

    /** The sentences of the Methods, after a space. */
    String methods(String factor, Tense tense) {
        return " The levels of " + Words.spaced(factor) + " " + tense.were() + " formed from the column \"" + column
                + "\": "
                + levels.entrySet().stream()
                        .map(e -> Words.spaced(e.getKey()) + ", " + e.getValue().words())
                        .collect(Collectors.joining("; "))
                + "." + MissingCodes.methods("that column", missing, tense);
    }
}
