package org.gaitbook.data.formats;

import java.util.List;
import org.gaitbook.document.Digits;
import org.gaitbook.protocol.BadValue;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Spelled;

/** A column that tells when each row was measured. */
public record TimeColumn(
        @Key("The column's header, or its number from 1.") String column,

        @Key("How long one unit of the column lasts: s, ms, or a multiple such as 10 ms for a packet counter.")
        Tick unit) {

    /** The duration of one unit of a time column. */
    @Spelled("a unit of time, or a multiple of one")
    public record Tick(double seconds) {

        public static Tick parse(String text) {
            String amount = Character.isLetter(text.charAt(0)) ? "1 " + text : text;
            double seconds = Quantity.parse(amount, List.of(Quantity.Kind.TIME)).value();
            if (seconds <= 0) {
                throw new BadValue("'" + text + "' is no duration. Give one above zero, such as 10 ms");
            }
            return new Tick(seconds);
        }

        @Override
        public String toString() {
            return Digits.plain(seconds) + " s";
        }
    }
}
