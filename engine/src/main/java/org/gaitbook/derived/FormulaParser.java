package org.gaitbook.derived;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaitbook.derived.Formula.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.BadValue;
import org.gaitbook.protocol.Spelling;

/**
 * Reads a formula by recursive descent, with R's order of operations. It is no library's, since a typing slip must be
 * refused, and a parser that passes over one gives a wrong number.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | name | name "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
final class FormulaParser {

    private static final int LONGEST = 500;
    private static final String NUMBER = "(?:[0-9]+(?:\\.[0-9]+)?|\\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?";
    private static final String NAME = "[\\p{L}_][\\p{L}0-9_]*";
    private static final Pattern TOKEN = Pattern.compile(NUMBER + "|" + NAME + "|\\S");
    private static final Map<String, DoubleUnaryOperator> OF_ONE = Map.of(
            "abs",
            Math::abs,
            "sqrt",
            Math::sqrt,
            "ln",
            StrictMath::log,
            "log10",
            StrictMath::log10,
            "exp",
            StrictMath::exp);
    private static final Map<String, DoubleBinaryOperator> OF_SEVERAL = Map.of("min", Math::min, "max", Math::max);

    private final String text;
    private final List<MatchResult> tokens;
    private final Set<String> names = new LinkedHashSet<>();
    private int next;

    FormulaParser(String text) {
        this.text = text;
        tokens = TOKEN.matcher(text).results().toList();
    }

    Formula formula() {
        if (text.length() > LONGEST) {
            throw new BadValue("the formula has over " + LONGEST + " characters. Derive it in several steps");
        }
        Term root = sum();
        if (next < tokens.size()) {
            throw unexpected("one of + - * / ^");
        }
        return new Formula(text, List.copyOf(names), root);
    }

    private Term sum() {
        Term term = product();
        while (peek().equals("+") || peek().equals("-")) {
            term = take("+")
                    ? operation(term, "+", product(), (a, b) -> a + b)
                    : operation(term, expect("-"), product(), (a, b) -> a - b);
        }
        return term;
    }

    private Term product() {
        Term term = signed();
        while (peek().equals("*") || peek().equals("/")) {
            term = take("*")
                    ? operation(term, "*", signed(), (a, b) -> a * b)
                    : operation(term, expect("/"), signed(), (a, b) -> a / b);
        }
        return term;
    }

    private Term signed() {
        if (take("-")) {
            Term negated = signed();
            return values -> -negated.value(values);
        }
        if (take("+")) {
            return signed();
        }
        Term base = atom();
        return take("^") ? operation(base, "^", signed(), StrictMath::pow) : base;
    }

    private Term atom() {
        if (take("(")) {
            Term inner = sum();
            expect(")");
            return inner;
        }
        String word = peek();
        if (word.matches(NUMBER)) {
            double number = Double.parseDouble(expect(word));
            if (Double.isInfinite(number)) {
                throw new BadValue("a number in the formula is too large. Correct it");
            }
            return values -> number;
        }
        if (!word.matches(NAME)) {
            throw unexpected("a number, a name or (");
        }
        next++;
        if (take("(")) {
            List<Term> arguments = new ArrayList<>();
            do {
                arguments.add(sum());
            } while (take(","));
            expect(")");
            return function(word, arguments);
        }
        names.add(word);
        return values -> values.applyAsDouble(word);
    }

    private String peek() {
        return next < tokens.size() ? tokens.get(next).group() : "";
    }

    private boolean take(String token) {
        boolean there = peek().equals(token);
        next += there ? 1 : 0;
        return there;
    }

    private String expect(String token) {
        if (!take(token)) {
            throw unexpected(token);
        }
        return token;
    }

    private BadValue unexpected(String wanted) {
        return new BadValue("the formula "
                + (next < tokens.size()
                        ? "has '" + peek() + "' at character "
                                + (tokens.get(next).start() + 1) + ","
                        : "ends")
                + " where it needs " + wanted + ". Check its brackets, write * for every product and a point in"
                + " decimals, and put it in quotes if it has a comma");
    }

    private static Term operation(Term left, String sign, Term right, DoubleBinaryOperator operator) {
        return values -> {
            double a = left.value(values);
            double b = right.value(values);
            double result = operator.applyAsDouble(a, b);
            if (!Double.isFinite(result)) {
                throw undefined(brief(a) + " " + sign + " " + brief(b));
            }
            return result;
        };
    }

    private static Term function(String name, List<Term> arguments) {
        DoubleUnaryOperator ofOne = OF_ONE.get(name);
        DoubleBinaryOperator ofSeveral = OF_SEVERAL.get(name);
        if (ofOne != null && arguments.size() == 1) {
            return values -> {
                double x = arguments.get(0).value(values);
                double result = ofOne.applyAsDouble(x);
                if (!Double.isFinite(result)) {
                    throw undefined(name + "(" + brief(x) + ")");
                }
                return result;
            };
        }
        if (ofSeveral != null && arguments.size() > 1) {
            return values -> arguments.stream()
                    .mapToDouble(each -> each.value(values))
                    .reduce(ofSeveral)
                    .orElseThrow();
        }
        if (ofOne == null && ofSeveral == null) {
            List<String> known = Stream.concat(OF_ONE.keySet().stream(), OF_SEVERAL.keySet().stream())
                    .sorted()
                    .toList();
            throw new BadValue("'" + name + "' is not a function. "
                    + (name.equals("log") ? "Write ln or log10" : Spelling.remedy(name, known)));
        }
        throw new BadValue("'" + name + "' takes " + (ofOne != null ? "one value" : "two or more values")
                + ". Separate values by commas, and write a point in decimals");
    }

    private static Undefined undefined(String operation) {
        return new Undefined(operation + " has no finite value");
    }

    private static String brief(double value) {
        return value == 0 ? "0" : Digits.significant(value, 3);
    }
}
