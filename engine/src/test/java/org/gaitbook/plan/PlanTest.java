package org.gaitbook.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gaitbook.TestStudy;
import org.gaitbook.document.Table;
import org.gaitbook.study.ShippedProtocols;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanTest {
    private static final String PROTOCOL = """
            design: {groups: {history: [never fell, was injured]}}
            enrolment: {planned: {never fell: 64, was injured: 66}, inclusion: [Who were <b>adults</b>]}
            data: {outcomes: absent.csv}
            analyses:
              size: {type: sample_size, test: student_t, effect: 0.5}
              main: {type: welch_t, factor: history, outcomes: [speed]}
            hypotheses:
              slower:
                statement: Those who were injured walk more slowly.
                rules: {analysis: main, outcomes: speed, term: was injured - never fell, direction: negative}
            """;

    @TempDir
    Path folder;

    private TestStudy.Exit plan(String protocol) {
        return new TestStudy(folder)
                .protocol(protocol)
                .command("plan", "--out", folder.resolve("plan").toString());
    }

    /** 64 per group is Cohen's (1988) sample for d = 0.5 and 80% power. */
    @Test
    void needsNoDataAndLeavesTheAuthorsWordsAlone() {
        assertThat(plan(PROTOCOL).status()).isZero();
        assertThat(new TestStudy(folder)
                        .read("plan/plan.html")
                        .replaceAll("<[^>]*>", "")
                        .replace('\u00a0', ' '))
                .contains(
                        "will enrol 130 participants",
                        "64 participants are needed",
                        "Power by sample size",
                        "will be read from a table",
                        "(never fell, was injured)",
                        "Who were &lt;b&gt;adults",
                        "Those who were injured",
                        "is negative and significant")
                .doesNotContain("will be injured", "ꝿ");
        assertThat(folder.resolve("plan/plan.pdf")).isNotEmptyFile();
    }

    @Test
    void setsThePlannedNumberBesideTheRequiredAndListsTheAlternatives() {
        assertThat(plan(PROTOCOL).err()).doesNotContain("is below");
        assertThat(new TestStudy(folder).read("plan/plan.html")).contains("reaches the 64");
        String sensitivity = """
    sensitivity:
      vary: {alpha: [0.01, 0.1]}
      results: {gap: {result: {analysis: main, outcome: speed, term: was injured - never fell, statistic: estimate}}}
    """;
        assertThat(plan(PROTOCOL.replace("fell: 64", "fell: 63") + sensitivity).err())
                .contains("63 in the smallest group, is below the 64");
        assertThat(new TestStudy(folder).read("plan/plan.html")).contains("in 3 specifications", "0.05, 0.01 or 0.1");
    }

    @Test
    void replacesOnlyItsOwnFiles() {
        assertThat(plan(PROTOCOL).status()).isZero();
        assertThat(plan(PROTOCOL).status()).isZero();
        TestStudy study = new TestStudy(folder).file("plan/plan.html", "mine");
        assertThat(plan(PROTOCOL).err()).contains("did not write this file");
        assertThat(study.read("plan/plan.html")).isEqualTo("mine");
    }

    @Test
    void refusesAnUnknownGroupOrTerm() {
        assertThat(plan(PROTOCOL.replace("never fell: 64", "fell: 64")).err())
                .contains("study.yaml:2", "never fell and was injured");
        assertThat(plan(PROTOCOL.replace("- never fell", "- fell")).err()).contains("has no term");
    }

    @Test
    void everyShippedProtocolHasAPlanWithEmptyTables() throws IOException {
        for (String name : ShippedProtocols.names()) {
            Plan plan = Planner.plan(new TestStudy(folder)
                    .protocol(ShippedProtocols.text(name))
                    .open()
                    .checked());
            assertThat(String.join(" ", plan.methods().metrics()))
                    .as(name)
                    .contains("will be")
                    .doesNotContain(" was ", " were ");
            assertThat(plan.tables()).as(name).isNotEmpty();
            for (Table table : Stream.concat(plan.tables().stream(), plan.analysisTables().stream())
                    .toList()) {
                assertThat(table.rows())
                        .as(table.id())
                        .isNotEmpty()
                        .allMatch(row -> row.get(row.size() - 1).equals(Table.Entry.of("…")));
            }
        }
    }
}
