package org.gaitbook.cli;

import static java.util.Map.entry;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;

/** Writes in the console's character set, which on Windows is seldom UTF-8, and spells out characters that it lacks. */
final class ConsoleWriter extends Writer {

    private static final Map<Character, String> SPELLED = Map.ofEntries(
            entry('×', "x"),
            entry('−', "-"),
            entry('–', "-"),
            entry('—', "-"),
            entry('±', "+/-"),
            entry('≤', "<="),
            entry('≥', ">="),
            entry('°', " deg"),
            entry('“', "\""),
            entry('”', "\""),
            entry('‘', "'"),
            entry('’', "'"),
            entry('α', "alpha"),
            entry('β', "beta"),
            entry('ε', "epsilon"),
            entry('η', "eta"),
            entry('λ', "lambda"),
            entry('ρ', "rho"),
            entry('τ', "tau"),
            entry('χ', "chi"));

    private final Writer out;
    private final CharsetEncoder encoder;

    ConsoleWriter(OutputStream stream, Charset charset) {
        out = new OutputStreamWriter(stream, charset);
        encoder = charset.newEncoder();
    }

    /** The character set of "stdout" or "stderr": the console's, and UTF-8 for a file or a pipe. */
    @SuppressWarnings("SystemConsoleNull") // null without a terminal on Java 17; later ones are told so by the launcher
    static Charset charsetOf(String stream) {
        String ofTerminal = System.getProperty("sun." + stream + ".encoding");
        if (ofTerminal != null && Charset.isSupported(ofTerminal)) {
            return Charset.forName(ofTerminal);
        }
        Console console = System.console();
        return console == null ? StandardCharsets.UTF_8 : console.charset();
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
            char each = text[i];
            if (each < 0x80 || Character.isSurrogate(each) || encoder.canEncode(each)) {
                out.write(each);
            } else {
                // The decomposition turns ² into 2, and č into c and its accent.
                String plain = Normalizer.normalize(String.valueOf(each), Normalizer.Form.NFKD);
                out.write(SPELLED.getOrDefault(each, plain.replaceAll("\\p{M}", "")));
            }
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
