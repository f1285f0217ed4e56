package org.gaitbook.data;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Spelled;
import org.gaitbook.protocol.Spelling;

/**
 * A parameter of a model: a number with its unit, as in {@code 1 kg}, or a condition whose levels are the numbers, as in
 * {@code load kg}.
 */
@Spelled("a number or the name of a condition, and then the unit")
public record ModelParameter(String amount, String unit) {

    private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,3})?");

    public static ModelParameter parse(String text) {
        int space = text.strip().lastIndexOf(' ');
        return space < 0
                ? new ModelParameter(text.strip(), "")
                : new ModelParameter(
                        text.strip().substring(0, space).strip(), text.strip().substring(space + 1));
    }

    /** The condition that gives its values, unless it is a number. */
    public Optional<String> condition() {
        return NUMBER.matcher(amount).matches() ? Optional.empty() : Optional.of(amount);
    }

    /** Its value in a cell of a design that it has been checked against. */
    public double at(Cell cell) {
        return Double.parseDouble(condition().map(cell::level).orElse(amount));
    }

    /** Reports a unit other than the given one, an unknown condition, or a value outside the closed range. */
    void check(String key, String needed, double least, double most, Design design, Faults faults) {
        if (!unit.replace('·', '*')
                .replace("²", "2")
                .equals(needed.replace('·', '*').replace("²", "2"))) {
            faults.add(
                    key,
                    "'" + key + "' must be given in " + needed + ". Write a number or a condition, a space, and '"
                            + needed + "'");
        } else if (condition().isPresent() && !design.conditions().containsKey(amount)) {
            faults.add(
                    key,
                    "'" + amount + "' is neither a number nor a condition of the design. "
                            + Spelling.remedy(amount, design.conditions().keySet()));
        } else {
            List<String> values = condition()
                    .map(name -> design.factor(name).levels().names())
                    .orElse(List.of(amount));
            values.stream()
                    .filter(value -> !NUMBER.matcher(value).matches()
                            || Double.parseDouble(value) < least
                            || Double.parseDouble(value) > most)
                    .forEach(value -> faults.add(
                            key,
                            "'" + key + "' cannot be '" + value + "'"
                                    + condition()
                                            .map(name -> ", a level of '" + name + "'")
                                            .orElse("") + ". Give a number from " + Digits.plain(least) + " to "
                                    + Digits.plain(most)));
        }
    }

    /** For the Methods. */
    String words() {
        return condition()
                .map(name -> "the level of “" + Words.spaced(name) + "” in " + unit)
                .orElse(toString());
    }

    @Override
    public String toString() {
        return (amount + " " + unit).strip();
    }
}
