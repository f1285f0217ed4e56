package org.gaitbook.preregistration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaitbook.TestStudy;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A lock does not vouch for what it does not fix. */
class LockGapsTest {

    private static final String FIRST =
            "  first: {statement: A., rules: [{analysis: t, outcomes: [speed], term: b - a}]}\n";
    private static final String PROTOCOL =
            """
            protocol: 1
            title: Two groups
            design: {groups: {group: [a, b]}}
            data: {outcomes: {file: d.csv}}
            analyses: {t: {type: student_t, factor: group}}
            hypotheses:
            """ + FIRST + "  second: {statement: B., rules: [{analysis: t, outcomes: [cv], term: b - a}]}\n";

    @TempDir
    Path folder;

    private TestStudy study(String protocol) {
        return new TestStudy(folder).protocol(protocol).file("d.csv", """
                participant,group,speed,cv
                1,a,1.0,2.0
                2,a,1.1,2.4
                3,a,1.2,2.1
                4,b,1.4,2.9
                5,b,1.3,2.2
                """);
    }

    @Test
    void aFamilyOfWhateverColumnsThereAreIsOpen() throws IOException {
        TestStudy study = study(PROTOCOL + "families: {main: {analyses: [t]}}\n");
        assertThat(study.command("lock").err()).contains("Nothing fixes the members of the family 'main'");
        Results results = study.run();
        assertThat(results.deviations().summary().orElseThrow()).contains("does not fix which tests");
        assertThat(results.warnings()).anyMatch(warning -> warning.contains("members of the family 'main'"));

        Files.delete(folder.resolve("study.lock"));
        study(PROTOCOL + "families: {main: {analyses: [t], outcomes: [speed, cv]}}\n");
        assertThat(study.command("lock").err()).isEmpty();
        assertThat(study.run().warnings()).isEmpty();
    }

    @Test
    void aFamilyThatAnEmptyColumnShrinksCautionsItsVerdicts() {
        TestStudy study = study(PROTOCOL + "families: {main: {analyses: [t], outcomes: [speed, cv, width]}}\n")
                .file("d.csv", """
                        participant,group,speed,cv,width
                        1,a,1.0,2.0,0.1
                        2,a,1.1,2.4,
                        3,a,1.2,2.1,
                        4,b,1.4,2.9,
                        5,b,1.3,2.2,
                        """);
        study.command("lock");
        Results results = study.run();
        String caution = "corrected for only 2 tests, since 1 result in it could not be computed";
        assertThat(results.warnings().get(0)).contains(caution);
        assertThat(results.hypotheses().get(0).cautions())
                .singleElement()
                .asString()
                .contains(caution);
    }

    @Test
    void reorderedHypothesesAreADeviationThatMakesNothingExploratory() {
        study(PROTOCOL).command("lock");
        Results results = study(PROTOCOL.replace(FIRST, "") + FIRST).run();
        assertThat(results.deviations().summary().orElseThrow()).contains("1 deviation");
        assertThat(results.warnings().get(0)).contains("H1 ('second') was H2 and H2 ('first') was H1");
        assertThat(results.hypotheses()).noneMatch(each -> each.exploratory());
    }

    @Test
    void aLockLeftBehindIsNamedAndTheAdviceWorks() {
        TestStudy study = study(PROTOCOL);
        study.command("lock");
        String copy = folder.resolve("v2.yaml").toString();
        study.file("v2.yaml", PROTOCOL.replace("Two groups", "Two groups, again"));
        assertThat(TestStudy.main("check", copy).err()).contains("study.lock lies beside", "'lock: study.lock'");
        study.file("v2.yaml", PROTOCOL + "lock: study.lock\n");
        assertThat(TestStudy.main("check", copy).out()).contains("same as its lock");

        study.file("v2.yaml", "protocol: 1\ntitle: Another\ndata: {outcomes: {file: e.csv}}\n")
                .file("e.csv", "participant,x\n1,2\n");
        assertThat(TestStudy.main("check", copy).err()).isEmpty();
    }

    @Test
    void resultsThatLoseTheirLockSaySoAndKeepIt() throws IOException {
        TestStudy study = study(PROTOCOL);
        study.command("lock");
        study.command("run");
        String lock = study.read("study.lock");
        Files.delete(folder.resolve("study.lock"));
        assertThat(study.command("run").err()).contains("had a lock, and these have none");
        assertThat(study.read("out/kept/1/protocol.lock")).isEqualTo(lock);
    }

    @Test
    void fewerParticipantsThanPlannedAreCountedByGroup() {
        assertThat(study(PROTOCOL + "enrolment: {planned: {a: 2, b: 3}}\n")
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("than planned: 2 of 3 planned in “b”.");
        assertThat(study(PROTOCOL + "enrolment: {planned: 5}\n").run().warnings())
                .isEmpty();
    }
}
