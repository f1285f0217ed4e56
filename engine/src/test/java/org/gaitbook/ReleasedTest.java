package org.gaitbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.gaitbook.TestStudy.Exit;
import org.gaitbook.output.ResultCorrection;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.protocol.Sha256;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users stored with release 0.1.0, or wrote against it, still works. The expected values are that release's own. */
class ReleasedTest {

    private static final Path STORED = Path.of("src/test/resources/org/gaitbook/released/0.1.0");

    @TempDir
    Path folder;

    private TestStudy study;

    @BeforeEach
    void copy() throws IOException {
        try (Stream<Path> all = Files.walk(STORED)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(STORED.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        study = new TestStudy(folder);
    }

    private Exit verify() {
        return TestStudy.main("verify", folder.resolve("results").toString());
    }

    /** Changes a result file together with its hash, as if the release had written it so. */
    private void asIfStored(String name, UnaryOperator<String> change) {
        String before = study.read("results/" + name);
        String after = change.apply(before);
        assertThat(after).isNotEqualTo(before);
        study.file("results/" + name, after);
        study.file(
                "results/provenance.json",
                study.read("results/provenance.json")
                        .replace(Sha256.of(before.getBytes(UTF_8)), Sha256.of(after.getBytes(UTF_8))));
    }

    @Test
    void theLockShowsNoDeviation() {
        assertThat(study.command("check").out()).contains("The protocol is the same as its lock, dated 2026-12-20.");
    }

    @Test
    void theResultsVerifyWhateverIsAddedOrReworded() {
        asIfStored("metrics.csv", text -> text.replaceAll("(?m)^.*stride_time/sd.*\n", ""));
        asIfStored("events.csv", text -> text.replaceFirst("(?m)^.*,stride,.*\n", ""));
        asIfStored("statistics.csv", text -> text.replaceAll("(?m),[^,\n]*$", ""));
        asIfStored("exclusions.csv", text -> text.replace("Spoke", "Talked"));
        Exit exit = verify();
        assertThat(exit.status()).as(exit.err()).isZero();
        assertThat(exit.out()).startsWith("Verified: 8 inputs");
    }

    @Test
    void everyStoredValueMustBeReproduced() {
        asIfStored("statistics.csv", text -> text.replaceFirst(",df,3,", ",df,4,"));
        asIfStored("metrics.csv", text -> text + "sim09,older,dual,,stride_time/mean,1.1,s,\n");
        asIfStored("events.csv", text -> text.replaceFirst("(?m)^(.*,stride,.*),true$", "$1,false"));
        study.file(
                "results/provenance.json",
                study.read("results/provenance.json").replaceFirst("(?s)(\"decided\".*?\"first\": \"?)", "$19"));
        Exit exit = verify();
        assertThat(exit.status()).isEqualTo(1);
        assertThat(exit.err())
                .contains(
                        "df) is '4', but the repeat gives '3'",
                        "does not give this row of (sim09, older, dual, stride_time/mean)",
                        "is 'false', but the repeat gives 'true'",
                        "'decided' is not what the repeat gives");
    }

    @Test
    void aDifferenceThatACorrectionCanExplainNamesIt() {
        asIfStored("hypotheses.csv", text -> text.replace(",supported,", ",not_supported,"));
        Exit exit = verify();
        assertThat(exit.status()).isEqualTo(1);
        assertThat(exit.out())
                .containsOnlyOnce("the correction ")
                .contains("contrasts_in_families (0.2.0)", "docs/upgrading.md");
    }

    @Test
    void aSensitivityResultIsJudgedAtItsAnalysissAlpha() {
        // Release 0.1.0 stored p = .0014 for this test.
        study.protocol(study.read("study.yaml").replace("alternative: greater", "alternative: greater, alpha: 0.0001"));
        assertThat(study.run()
                        .sensitivity()
                        .orElseThrow()
                        .results()
                        .get(0)
                        .own()
                        .conclusion())
                .isEqualTo("not significant");
    }

    @Test
    void theUpgradeNotesListEveryCorrection() throws IOException {
        assertThat(Files.readString(Path.of("../docs/upgrading.md")))
                .contains(Stream.of(ResultCorrection.values())
                        .map(each -> "`" + Scalars.word(each) + "`")
                        .toList());
    }

    @Test
    void aProgramWrittenAgainstTheApiCompilesAndGivesTheSameValues() throws IOException, ReflectiveOperationException {
        String source = folder.resolve("Program.java").toString();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            List<?> lines = (List<?>) loader.loadClass("Program")
                    .getMethod("lines", Path.class, Path.class)
                    .invoke(null, folder, folder.resolve("out"));
            assertThat(lines.stream().map(Object::toString))
                    .containsSubsequence(
                            study.read("program-output.txt").lines().toList());
        }
    }
}
