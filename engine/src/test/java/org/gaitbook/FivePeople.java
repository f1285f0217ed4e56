package org.gaitbook;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A made-up table of outcomes whose tests are known. For the participants i = 1 to 5:
 *
 * <pre>
 *          before   after    p of before   p of after   p of the change
 * speed    i        2i       0.0132356     0.0132356    0.0132356
 * width    i − 3    2i + 7   1             0.0007779    0.0000515
 * sway     j        missing  0.0132356
 * </pre>
 *
 * <p>Each p is of a t test against 0 (SciPy 1.10.1, ttest_1samp). The change in speed is 3, with the 95% interval
 * 1.0368 to 4.9632. With j = 1, 3, 2, 5, 4, sway and speed have r = 0.8 and p = 0.1040880 (pearsonr).
 */
public final class FivePeople {

    private FivePeople() {}

    /** The study, with more sections for its protocol. */
    public static TestStudy study(Path folder, String sections) {
        StringBuilder table = new StringBuilder("participant,visit,speed,width,sway\n");
        int[] sway = {1, 3, 2, 5, 4};
        for (int i = 1; i <= 5; i++) {
            table.append(i + ",before," + i + "," + (i - 3) + "," + sway[i - 1] + "\n");
            table.append(i + ",after," + 2 * i + "," + (2 * i + 7) + ",\n");
        }
        return new TestStudy(folder).file("values.csv", table.toString()).protocol("""
                design: {conditions: {visit: [before, after]}}
                data:
                  outcomes:
                    file: values.csv
                    variables: {speed: {label: Speed}, width: {label: Width}, sway: {label: Sway}}
                """ + sections);
    }

    /** Runs the study, which must succeed. */
    public static TestStudy run(TestStudy study) {
        TestStudy.Exit exit = study.command("run");
        assertThat(exit.status()).as(exit.err()).isZero();
        return study;
    }

    /** What "check" says of a protocol, which it must refuse. */
    public static String refusal(TestStudy study) {
        TestStudy.Exit exit = study.command("check");
        assertThat(exit.status()).as(exit.out()).isEqualTo(2);
        return exit.err();
    }

    /** The rows of a result file, each as the named columns joined by "|". */
    public static List<String> rows(TestStudy study, String file, String... columns) {
        return CsvReader.builder().ofNamedCsvRecord(study.read("out/" + file)).stream()
                .map(row -> Stream.of(columns).map(row::getField).collect(Collectors.joining("|")))
                .toList();
    }
}
