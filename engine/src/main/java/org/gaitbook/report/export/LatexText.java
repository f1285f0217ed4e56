package org.gaitbook.report.export;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Escapes any text so that pdfLaTeX prints it literally, with no further package. */
final class LatexText {

    /** Pairs of a character and its command, for text mode. Empty braces keep ligatures and options from forming. */
    private static final String TEXT = """
            \\ \\textbackslash{} { \\{ } \\} $ \\$ & \\& # \\# % \\% _ \\_ ^ \\textasciicircum{} ~ \\textasciitilde{}
            < \\textless{} > \\textgreater{} | \\textbar{} " \\textquotedbl{} ` \\textasciigrave{} ' \\textquotesingle{}
            [ {[} ] {]} * {*} – \\textendash{} — \\textemdash{} ‘ \\textquoteleft{} ’ \\textquoteright{}
            “ \\textquotedblleft{} ” \\textquotedblright{} … \\dots{} † \\dag{} ‡ \\ddag{} • \\textbullet{} ‖ \\textbardbl{}
            ‰ \\textperthousand{} € \\texteuro{} \u00A0 ~ \u2009 \\, \u202F \\,
            """;

    private static final String MATHS = """
            α \\alpha β \\beta γ \\gamma δ \\delta ε \\varepsilon ζ \\zeta η \\eta θ \\theta ι \\iota κ \\kappa λ \\lambda
            μ \\mu ν \\nu ξ \\xi ο o π \\pi ρ \\rho ς \\varsigma σ \\sigma τ \\tau υ \\upsilon φ \\varphi χ \\chi ψ \\psi
            ω \\omega Γ \\Gamma Δ \\Delta Θ \\Theta Λ \\Lambda Ξ \\Xi Π \\Pi Σ \\Sigma Υ \\Upsilon Φ \\Phi Ψ \\Psi Ω \\Omega
            − - ≤ \\leq ≥ \\geq ≠ \\neq ≈ \\approx ∞ \\infty √ \\surd → \\rightarrow ← \\leftarrow ↑ \\uparrow
            ↓ \\downarrow ′ ^\\prime ⁻ ^- ⁺ ^+ ⁰ ^0 ¹ ^1 ² ^2 ³ ^3 ⁴ ^4 ⁵ ^5 ⁶ ^6 ⁷ ^7 ⁸ ^8 ⁹ ^9
            ₀ _0 ₁ _1 ₂ _2 ₃ _3 ₄ _4 ₅ _5 ₆ _6 ₇ _7 ₈ _8 ₉ _9 ₚ _p
            """;

    /** The letters of Latin Extended-A that the T1 encoding lacks. */
    private static final String NOT_IN_T1 = "ĦħĸĿŀŉŦŧſ";

    private static final Map<Integer, String> COMMANDS = new HashMap<>();

    static {
        learn(TEXT, "", "");
        learn(MATHS, "\\ensuremath{{}", "}");
        COMMANDS.put((int) '−', "\\ensuremath{-}");
    }

    private LatexText() {}

    static String of(String text) {
        StringBuilder out = new StringBuilder();
        int previous = 0;
        for (int character :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            if (character == previous && (character == '-' || character == ',')) {
                out.append("{}");
            }
            out.append(of(character));
            previous = character;
        }
        return out.toString();
    }

    private static String of(int character) {
        String command = COMMANDS.get(character);
        if (command != null) {
            return command;
        }
        if (character == '\n' || character == '\r' || character == '\t') {
            return " ";
        }
        boolean visible = !Character.isISOControl(character) && Character.getType(character) != Character.SURROGATE;
        if (visible && character < 0x180 && NOT_IN_T1.indexOf(character) < 0) {
            return Character.toString(character);
        }
        return String.format(
                Locale.ROOT, "\\gaitbookchar{%04X}{%s}", character, visible ? Character.toString(character) : "");
    }

    private static void learn(String pairs, String before, String after) {
        List<String> words = List.of(pairs.split("[ \n]+", -1));
        for (int i = 0; i + 1 < words.size(); i += 2) {
            COMMANDS.put(words.get(i).codePointAt(0), before + words.get(i + 1) + after);
        }
    }
}
