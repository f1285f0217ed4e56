package org.gaitbook.report.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.gaitbook.document.SpreadsheetText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+SUM(A1)", "@A1", "-A1", "-1+1", " =1", "\t1", "-1 -A1"})
    void formulasAreDefused(String text) {
        assertThat(SpreadsheetText.defuse(text)).isEqualTo("'" + text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-1",
                "-.43",
                "-1e-5",
                "-0.5 (0.2)*$",
                "-0.5 [-0.9, -0.1]",
                "-3 to -1",
                "-2 ± 1",
                "-5%",
                "-",
                "a=b",
                "−2"
            })
    void numbersAndPlainTextAreLeftAlone(String text) {
        assertThat(SpreadsheetText.defuse(text)).isEqualTo(text);
    }

    @Test
    void onlyStatisticalSymbolsAreItalicAndNoTextIsLost() {
        String text =
                "The group = 2 sat(1), F(1, 24) = 3.2, p < .001, ηp² = .4 (n = 26), t(3.5) = −1, SD = 2, 3 SD, m/s = 1.";
        List<Phrase> phrases = Phrase.split(text);
        assertThat(phrases.stream().map(Phrase::symbol).filter(symbol -> !symbol.isEmpty()))
                .containsExactly("F", "p", "n", "t", "SD");
        assertThat(phrases.stream()
                        .map(phrase -> phrase.before() + phrase.symbol() + phrase.text())
                        .collect(Collectors.joining()))
                .isEqualTo(text);
    }

    @Test
    void linesDoNotBreakWithinANumberOrAtARelation() {
        assertThat(LineBreaks.positions("a = .43 or -1.5")).containsExactly(8, 11, 15);
    }

    @Test
    void aNumberKeepsItsUnit() {
        assertThat(LineBreaks.positions("by 1.2 m/s in 2 men")).containsExactly(3, 11, 14, 16, 19);
    }
}
