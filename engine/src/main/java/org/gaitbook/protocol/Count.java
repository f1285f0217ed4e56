package org.gaitbook.protocol;

/**
 * A positive whole number that the protocol either states or leaves to be chosen from all recordings together.
 *
 * @param value 0 while it is still to be chosen
 */
@Spelled("a whole number, or auto (also written common)")
public record Count(int value, boolean automatic) {

    public static Count parse(String text) {
        if (text.equals("auto") || text.equals("common")) {
            return new Count(0, true);
        }
        if (!text.matches("[0-9]{1,7}") || Integer.parseInt(text) == 0) {
            throw new BadValue("'" + text + "' is not a count. Give a whole number from 1 with no unit, or auto");
        }
        return new Count(Integer.parseInt(text), false);
    }

    public static Count chosen(int value) {
        return new Count(value, true);
    }

    public boolean undecided() {
        return value == 0;
    }

    @Override
    public String toString() {
        return undecided() ? "auto" : Integer.toString(value);
    }
}
