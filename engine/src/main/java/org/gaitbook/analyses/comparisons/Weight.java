package org.gaitbook.analyses.comparisons;

import org.gaitbook.document.Digits;
import org.gaitbook.protocol.BadValue;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.protocol.Spelled;

/** A level's weight in a contrast. It may be a fraction, since thirds in decimals do not sum to zero. */
@Spelled("a number, or a fraction such as 1/3")
public record Weight(double numerator, double denominator) {

    private static final double LARGEST = 1e6;

    public static Weight parse(String text) {
        String[] parts = text.split("/", 2);
        Weight weight =
                new Weight(Scalars.number(parts[0].strip()), parts.length == 1 ? 1 : Scalars.number(parts[1].strip()));
        double size = Math.abs(weight.value());
        if (!(size == 0 || (size >= 1 / LARGEST && size <= LARGEST))) {
            throw new BadValue(
                    "'" + text + "' cannot be a weight. Give a number such as -1 or 0.5, or a fraction such as 1/3");
        }
        return weight;
    }

    double value() {
        return numerator / denominator;
    }

    @Override
    public String toString() {
        return Digits.plain(numerator) + (denominator == 1 ? "" : "/" + Digits.plain(denominator));
    }
}
