package org.gaitbook.data.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gaitbook.TestStudy;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Identifiers that begin with their group, or are spelled in several ways. The expected values are the manual's. */
class IdentifiersTest {

    private static final String PROTOCOL = """
            design: {groups: {group: {co: control, fl: faller}}}
            metrics: {time: {type: variability}}
            data:
              participants: {file: people.csv, characteristics: {age: age}}
              strides: {files: "{participant:group}_base.txt", series: {stride_time: {column: 1, unit: s}}}
            """;

    @TempDir
    Path folder;

    private TestStudy study(String more) {
        TestStudy study = new TestStudy(folder).protocol(PROTOCOL + more);
        for (String id : new String[] {"co001", "co002", "fl001", "copd01"}) {
            study.file(id + "_base.txt", "1.0\n1.1\n1.2\n");
        }
        return study.file("people.csv", "participant,age\nCO-001,70\nCO-002,71\nFL 1,80\n");
    }

    @ParameterizedTest
    @CsvSource({"CO-001,co1,true", "S_10,s010,true", "1-2,01.02,true", "1-2,12,false", "s10,s1,false", "a0,a,false"})
    void theLooseRule(String one, String other, boolean same) {
        assertThat(IdentifierRule.LOOSE.same(one, other)).isEqualTo(same);
    }

    @Test
    void groupsComeFromPrefixesAndSpellingsMatchByTheRule() {
        assertThat(study("").run().warnings())
                .anyMatch(warning -> warning.contains("It has CO-001; add 'identifiers: loose'"));
        Results results = study("  identifiers: loose\n  exclude: [{participant: CO-002, reason: Left}]\n")
                .run();
        assertThat(results.table().participants())
                .map(p -> p.id() + " " + p.groups().words() + " " + p.numbers().get("age"))
                .containsExactly("co001 control 70.0", "fl001 faller 80.0");
        assertThat(results.exclusions())
                .map(e -> e.trial().participant() + ": " + e.reason())
                .containsExactly("copd01: group 'copd' is not a declared level", "co002: Left");
    }

    @Test
    void twoPeopleWhomTheRuleWouldJoinAreRefused() {
        TestStudy study = study("  identifiers: loose\n").file("people.csv", "participant,age\nCO-001,70\nco1,71\n");
        assertThat(study.command("check").err()).contains("people.csv", "each have a row");
    }

    @Test
    void theRuleJoinsRowsOfOutcomesAndSaysSo() {
        Results results = new TestStudy(folder)
                .protocol("design: {conditions: {day: [a, b]}}\ndata: {identifiers: loose, outcomes: {file: o.csv}}")
                .file("o.csv", "participant,day,x\nP01,a,1\np1,b,2\n")
                .run();
        assertThat(results.table().participants()).hasSize(1);
        assertThat(results.warnings()).anyMatch(warning -> warning.contains("one participant: P01 / p1"));
    }

    @Test
    void aSimulatedCohortFitsThePattern() {
        Results results = new TestStudy(folder)
                .protocol(PROTOCOL + "  root: made\nsimulation: {participants: 2}\n")
                .simulate()
                .run();
        assertThat(results.table().participants()).hasSize(4);
    }
}
