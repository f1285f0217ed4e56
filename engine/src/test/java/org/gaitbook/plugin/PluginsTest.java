package org.gaitbook.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.gaitbook.TestStudy;
import org.gaitbook.TestStudy.Exit;
import org.gaitbook.api.Gaitbook;
import org.gaitbook.protocol.Sha256;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A step, a metric and an analysis, compiled against the public contract alone. Expected values are worked by hand. */
class PluginsTest {

    private static final String SOURCE = """
            import java.util.*;
            import java.util.function.UnaryOperator;
            import org.gaitbook.plugin.*;
            import org.gaitbook.protocol.*;

            public class Lab implements TypeProvider {
                public List<Class<? extends Record>> types() { return List.of(Skip.class, Sum.class, Count.class); }

                @Type(name = "lab-skip", meaning = "Drops the first strides.")
                public record Skip(@Key(value = "How many.", min = 1) int first) implements PluginStep {
                    public Needs needs() { return Needs.STRIDES; }
                    public Recording prepare(Recording r) { return r.withoutStrides(i -> i < first); }
                    public String methods(Tense tense) { return "The first strides were skipped."; }
                }

                @Type(name = "lab-sum", meaning = "Adds up.")
                public record Sum() implements PluginMetric {
                    public String label() { return "Sum"; }
                    public Needs needs() { return Needs.STRIDES; }
                    public List<Output> outputs(UnaryOperator<String> unit) {
                        return List.of(new Output("", "", unit.apply("stride_time")));
                    }
                    public double value(Output o, Recording r) { return Arrays.stream(r.series("stride_time")).sum() * 1; }
                    public String methods(Tense tense) { return "Strides were added up."; }
                }

                @Type(name = "lab-count", meaning = "Counts.")
                public record Count(@Key(value = "The factor.", refers = Refers.FACTOR) List<String> factors)
                        implements PluginAnalysis {
                    public String label() { return "Count"; }
                    public List<String> statistics() { return List.of("n", "p"); }
                    public List<Result> results(List<Value> values, double alpha, long seed) {
                        return List.of(new Result("task", Map.of("n", 1.0 * values.size(), "p", 0.04 / values.size())));
                    }
                    public String methods(Tense tense) { return "Values were counted."; }
                }
            }
            """;

    @TempDir
    Path folder;

    private TestStudy study;

    @BeforeEach
    void write() {
        study = new TestStudy(folder).protocol("""
                design: {conditions: {task: [a, b]}}
                data: {strides: {files: "{participant}_{task}.txt", series: {stride_time: {column: 1, unit: s}}}}
                steps: [lab-skip: {first: 1}]
                metrics: {sum: {type: lab-sum}}
                analyses: {count: {type: lab-count, factors: task}}
                hypotheses: {h: {statement: Yes., rules: [{analysis: count, outcomes: [sum], term: task}]}}
                """);
        for (String name : new String[] {"P_a", "P_b", "Q_a", "Q_b"}) {
            study.file(name + ".txt", "1.5\n1.0\n1.25\n");
        }
    }

    private String build(String source) {
        study.file("src/Lab.java", source)
                .file("src/META-INF/services/org.gaitbook.protocol.TypeProvider", "Lab\n")
                .file("plugins/.keep", "");
        String src = folder.resolve("src").toString();
        assertThat(tool("javac", "-proc:none", src + "/Lab.java")).isZero();
        assertThat(tool("jar", "cf", folder.resolve("plugins/lab.jar").toString(), "-C", src, "."))
                .isZero();
        return "--plugins=" + folder.resolve("plugins");
    }

    private static int tool(String name, String... arguments) {
        return ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments);
    }

    @Test
    void aJarsTypesRunAndItsHashIsInTheLockTheProvenanceAndTheCacheKey() throws IOException {
        String plugins = build(SOURCE);
        String hash = Sha256.of(Files.readAllBytes(folder.resolve("plugins/lab.jar")));
        String cache = folder.resolve("cache").toString();
        String out = folder.resolve("out").toString();
        study.command("lock", plugins);
        Exit first = study.command("run", plugins, "--cache", cache);
        assertThat(first.out()).as(first.err()).contains("H1 supported", "same as its lock");
        assertThat(study.read("out/metrics.csv")).contains("P,a,,sum,2.25,s,");
        assertThat(study.read("out/statistics.csv")).contains("count,sum,,task,p,0.01,");
        assertThat(study.read("out/report.html"))
                .contains("strides were skipped", "were added up", "were counted", hash);
        assertThat(study.read("out/provenance.json")).contains(hash);
        assertThat(study.read("study.lock")).contains("lab-sum: " + hash);
        assertThat(TestStudy.main("verify", out, plugins).out()).startsWith("Verified");

        build(SOURCE.replace("* 1;", "* 2;"));
        assertThat(TestStudy.main("verify", out, plugins).err()).contains("that very jar");
        assertThat(study.command("run", plugins, "--cache", cache).out())
                .contains("H1 (exploratory)", "plugins.lab-sum");
        assertThat(study.read("out/metrics.csv")).contains("P,a,,sum,4.5,s,");
    }

    @Test
    void nothingLoadsUnlessTheUserNamesTheFolder() {
        build(SOURCE);
        assertThat(Gaitbook.protocol(study.protocolFile())
                        .plugins(folder.resolve("plugins"))
                        .run()
                        .metrics())
                .hasSize(4);
        Exit exit = study.command("check");
        assertThat(exit.status()).isEqualTo(2);
        assertThat(exit.err()).contains("lab-sum", "--plugins");
        study.file("gaitbook-settings.yaml", "plugins: plugins\n");
        assertThat(study.command("check").status()).isEqualTo(2);
    }

    @Test
    void thePlanNamesTheJar() throws IOException {
        assertThat(study.command(
                                "plan",
                                build(SOURCE),
                                "--out",
                                folder.resolve("plan").toString())
                        .status())
                .isZero();
        assertThat(study.read("plan/plan.html"))
                .contains(
                        "will come from the plug-in lab.jar",
                        Sha256.of(Files.readAllBytes(folder.resolve("plugins/lab.jar"))));
    }

    @Test
    void settingsShowsTheOptionsFolderEvenIfItsJarIsFaulty() {
        study.file("plugins/lab.jar", "no archive");
        Exit exit = TestStudy.main("settings", "--plugins=" + folder.resolve("plugins"));
        assertThat(exit.out()).as(exit.err()).contains(folder.resolve("plugins").toString());
    }

    @Test
    void aJarForANewerJavaIsToldApart() throws IOException {
        String plugins = build(SOURCE);
        Path provider = folder.resolve("src/Lab.class");
        byte[] bytes = Files.readAllBytes(provider);
        bytes[6] = 1; // the high byte of the class file's major version
        Files.write(provider, bytes);
        tool(
                "jar",
                "cf",
                folder.resolve("plugins/lab.jar").toString(),
                "-C",
                folder.resolve("src").toString(),
                ".");
        assertThat(study.command("check", plugins).err()).contains("lab.jar", "newer Java", "--release 17");
    }

    @Test
    void resultsThatWouldBeLostOrMisjudgedAreRefused() {
        assertThat(study.command("run", build(SOURCE.replace("0.04 /", "-0.04 /")))
                        .err())
                .contains("'lab-count' failed", "not from 0 to 1");
        assertThat(study.command("run", build(SOURCE.replace("Map.of(\"n\"", "Map.of(\"N\"")))
                        .err())
                .contains("'N', which statistics() does not list");
        assertThat(study.command(
                                "run",
                                build(SOURCE.replace(
                                        "List.of(new Result(", "List.of(new Result(\"task\", Map.of()), new Result(")))
                        .err())
                .contains("two results have the term 'task'");
    }

    @Test
    void aFaultyPluginIsNamed() {
        assertThat(study.command("run", build(SOURCE.replace("series(\"stride_time\")", "series(\"x\")")))
                        .err())
                .contains("lab.jar: the plug-in's 'lab-sum' failed", "Lab.java:");
        assertThat(study.command("check", build(SOURCE.replace("lab-sum", "rms")))
                        .err())
                .contains("lab.jar", "mylab-jerk");
        study.file("plugins/lab.jar", "no archive");
        assertThat(study.command("check", "--plugins", folder.resolve("plugins").toString())
                        .err())
                .contains("lab.jar: this plug-in cannot be loaded");
    }
}
