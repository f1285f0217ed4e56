package org.gaitbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleWriterTest {

    /** Which characters each set has is taken from the Unicode Consortium's mapping tables. */
    @ParameterizedTest
    @CsvSource({
        "IBM437, age x task: eta² = -0.2 for Capek",
        "IBM850, age × task: eta² = -0.2 for Capek",
        "US-ASCII, age x task: eta2 = -0.2 for Capek",
        "UTF-8, age × task: η² = −0.2 for Čapek"
    })
    void spellsOutWhatTheConsoleLacks(String charset, String expected) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer writer = new ConsoleWriter(bytes, Charset.forName(charset))) {
            writer.write("age × task: η² = −0.2 for Čapek");
        }
        assertThat(bytes.toString(Charset.forName(charset))).isEqualTo(expected);
    }
}
