package org.gaitbook.derived;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.BadValue;
import org.gaitbook.protocol.Spelled;

/** Arithmetic over named values. It can do nothing but the operations of {@link FormulaParser}. */
@Spelled("arithmetic with + - * / ^, abs, sqrt, ln, log10, exp, min and max")
public final class Formula {

    /** A part of a formula, given the value of each name. */
    interface Term {
        double value(ToDoubleFunction<String> names);
    }

    private final String text;
    private final List<String> names;
    private final Term root;

    Formula(String text, List<String> names, Term root) {
        this.text = text;
        this.names = names;
        this.root = root;
    }

    /** Reads a formula, or throws {@link BadValue}. */
    public static Formula parse(String written) {
        return new FormulaParser(written.strip().replaceAll("\\s+", " ")).formula();
    }

    /** The names that it uses, in order. */
    public List<String> names() {
        return names;
    }

    /** Its value. Throws {@link Undefined} if any part of it has none, such as a division by 0. */
    public double value(ToDoubleFunction<String> values) {
        return root.value(values) + 0.0; // never −0
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Formula formula && text.equals(formula.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
