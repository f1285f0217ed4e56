package org.gaitbook.derived;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.BadValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {

    private static double value(String formula) {
        return Formula.parse(formula).value(name -> name.equals("x") ? 3 : 2);
    }

    /** R 4.2.2, with x = 3, every other name 2, and log for ln. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100 * (x - y) / x | 33.3333333333333
            -x^2              | -9
            y^x^y             | 512
            y^-1              | 0.5
            y^-x * 4          | 0.5
            y^-x^y            | 0.001953125
            x - y - 1         | 0
            x / y / y         | 0.75
            x * -y + 1        | -5
            x - -y            | 5
            - - x             | 3
            1e-3 * x + .5     | 0.503
            ln(x) + log10(y)  | 1.39964228433209
            -sqrt(abs(-x))^2  | -3
            exp(y)            | 7.38905609893065
            min(x, y, 5) - max(-x, -y) | 4
            pi + e + true     | 6
            größe_2 * x       | 6
            """)
    void agreesWithR(String formula, double expected) {
        assertThat(value(formula)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 / (1 / (x - 3))", "ln(-x)", "sqrt(-x)", "(-x)^0.5", "exp(1000)", "min(x, ln(0))"})
    void aPartWithNoValueLeavesNone(String formula) {
        assertThatThrownBy(() -> value(formula)).isInstanceOf(Undefined.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2x",
                "x y",
                "x(2)",
                "(x",
                "x)",
                "x +",
                "log(x)",
                "0,5 * x",
                "(0,5) * x",
                "ln(0,5)",
                "max(x)",
                "x % 2",
                "x > 2",
                "x.y",
                "'a'",
                "${env:HOME}",
                "T(java.lang.Runtime)",
                "0x10",
                "x ** 2",
                "ln()",
                "1.2.3",
                "max(x,,y)"
            })
    void allElseIsRefused(String formula) {
        assertThatThrownBy(() -> Formula.parse(formula)).isInstanceOf(BadValue.class);
    }

    @Test
    void anyTextGivesANumberOrAReason() {
        String[] pieces = {"x", "y", "2", "0.5", "+", "-", "*", "/", "^", "(", ")", ",", " ", "ln(", "max(", ".", "e"};
        Random random = new Random(1);
        int numbers = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(7), 0, pieces.length).forEach(k -> text.append(pieces[k]));
            try {
                assertThat(value(text.toString())).as(text.toString()).isFinite();
                numbers++;
            } catch (BadValue | Undefined e) {
                assertThat(e.getMessage()).isNotBlank();
            }
        }
        assertThat(numbers).isGreaterThan(500);
    }
}
