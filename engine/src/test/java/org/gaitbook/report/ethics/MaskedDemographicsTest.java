package org.gaitbook.report.ethics;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gaitbook.TestStudy;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaskedDemographicsTest {

    @TempDir
    Path folder;

    /** Each digit is one person's value. The means are worked by hand. */
    @ParameterizedTest
    @CsvSource({
        "000000000001, hidden",
        "000000001234, hidden",
        "000000111112, hidden",
        "111111111111, hidden",
        "000000111111, 0.5",
        "000000011223, 0.8 (1.1)"
    })
    void noMeanRevealsASmallCount(String values, String told) {
        StringBuilder people = new StringBuilder("participant,falls\n");
        for (int i = 0; i < values.length(); i++) {
            people.append("P").append(i).append(',').append(values.charAt(i)).append('\n');
        }
        Results results = new TestStudy(folder)
                .file("p.csv", people.toString())
                .protocol(
                        "data: {participants: {file: p.csv, characteristics: {falls: falls}}, outcomes: {file: p.csv}}"
                                + "\nethics: {smallest_cell: 5}")
                .run();
        assertThat(MaskedDemographics.of(results, ParticipantFlow.of(results))
                        .orElseThrow()
                        .rows()
                        .get(0)
                        .get(1)
                        .text())
                .startsWith(told);
    }
}
