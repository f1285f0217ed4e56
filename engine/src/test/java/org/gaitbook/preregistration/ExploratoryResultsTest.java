package org.gaitbook.preregistration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gaitbook.FivePeople.rows;
import static org.gaitbook.FivePeople.run;
import static org.gaitbook.FivePeople.study;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Locks a protocol, changes one thing, and reads from the result files what has become exploratory. */
class ExploratoryResultsTest {

    private static final String PLANNED = """
            analyses:
              change: {type: paired_t, factor: visit, outcomes: [speed, width]}
              zero: {type: one_sample_t, outcomes: [speed, sway], where: {visit: before}}
            families: {f: {analyses: [zero], correction: holm}}
            hypotheses:
              faster: {statement: Faster., rules: {analysis: change, term: after - before, outcomes: speed, above: 1}}
              moving: {statement: Moving., rules: {analysis: zero, outcomes: speed}}
            report:
              tables:
                speeds: {caption: Speeds, rows: [speed]}
                widths: {caption: Widths, rows: [width], show: mean_sd}
            """;

    @TempDir
    Path folder;

    private TestStudy changed(String from, String to) {
        TestStudy study = study(folder, PLANNED);
        assertThat(study.command("lock").status()).isZero();
        assertThat(study.read("study.yaml")).containsOnlyOnce(from);
        return run(study.protocol(study.read("study.yaml").replace(from, to)));
    }

    private static String exploratory(TestStudy study, String file, String... columns) {
        List<String> names = rows(study, file, columns);
        List<String> flags = rows(study, file, "exploratory");
        assertThat(flags).isNotEmpty().isSubsetOf("true", "false");
        return IntStream.range(0, names.size())
                .filter(i -> flags.get(i).equals("true"))
                .mapToObj(names::get)
                .distinct()
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            label: Width; label: Step width; ''; ''; ''
            label: Width; label: Width, missing: [17]; change|width; ''; widths
            label: Sway; label: Sway, missing: [5]; zero|speed zero|sway; moving; ''
            correction: holm; correction: benjamini_hochberg; zero|speed zero|sway; moving; ''
            above: 1; above: 2; ''; faster; ''
            show: mean_sd; show: mean_se; ''; ''; widths
            caption: Widths; caption: Step widths; ''; ''; ''
            """)
    void aChangeMarksWhatDependsOnItAndNothingElse(
            String from, String to, String tests, String hypotheses, String tables) {
        TestStudy study = changed(from, to);
        assertThat(rows(study, "deviations.csv", "key")).hasSize(1);
        assertThat(exploratory(study, "statistics.csv", "analysis", "outcome")).isEqualTo(tests);
        assertThat(exploratory(study, "hypotheses.csv", "hypothesis")).isEqualTo(hypotheses);
        for (String table : List.of("speeds", "widths")) {
            assertThat(study.read("out/tables/" + table + ".html").contains("Includes exploratory results"))
                    .as(table)
                    .isEqualTo(tables.equals(table));
        }
    }

    @Test
    void aTableOfSeveralOutcomesNamesTheExploratoryOne() {
        assertThat(changed("label: Width", "label: Width, missing: [17]").read("out/report.html"))
                .contains("Exploratory for Width: ")
                .doesNotContain("Exploratory for Speed");
    }

    @Test
    void aReasonThatMatchesNoDifferenceIsReported() {
        TestStudy study = changed("families:", "deviations: {alpha: A slip}\nfamilies:");
        assertThat(rows(study, "deviations.csv", "key")).isEmpty();
        assertThat(study.read("out/report.html")).contains("matches no difference from the lock");
    }
}
