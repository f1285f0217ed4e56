package org.gaitbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitbook.TestStudy;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the commands at the head of the example. Expected values: R 4.2.2, lm(speed_post ~ arm + speed_pre + age). */
class RandomisedTrialTest {

    private static final Path EXAMPLE = Path.of("../examples/randomised-trial");

    @TempDir
    Path folder;

    /** Results go where they would if the folder were the working directory. */
    private String follow(String[] command, String out) {
        return done(
                command[0],
                folder.resolve(command[1]).toString(),
                "--out",
                folder.resolve(out).toString());
    }

    private String follow(String[] command) {
        return done(command[0], folder.resolve(command[1]).toString());
    }

    private static String done(String... arguments) {
        TestStudy.Exit exit = TestStudy.main(arguments);
        assertThat(exit.status()).as(exit.err()).isZero();
        return exit.out();
    }

    @Test
    void anAnovaOfTheTwoArmsIsVerifiedToo() throws IOException {
        String protocol = Files.readString(EXAMPLE.resolve("study.yaml"));
        new TestStudy(folder)
                .file("trial.csv", Files.readString(EXAMPLE.resolve("trial.csv")))
                .protocol(protocol.substring(0, protocol.indexOf("derived:"))
                        + "analyses: {a: {type: anova, between: [arm], posthoc: arm}}");
        follow(new String[] {"run", "study.yaml"}, "out");
        assertThat(follow(new String[] {"verify", "out"})).startsWith("Verified");
    }

    @Test
    void goesFromThePlanToABaselineAdjustedResult() throws IOException {
        String protocol = Files.readString(EXAMPLE.resolve("study.yaml"));
        List<String[]> commands = protocol.lines()
                .filter(line -> line.startsWith("#   gaitbook "))
                .map(line -> line.substring("#   gaitbook ".length()).split(" +"))
                .toList();
        assertThat(commands).extracting(command -> command[0]).containsExactly("plan", "lock", "run", "verify");

        TestStudy study = new TestStudy(folder).protocol(protocol);
        follow(commands.get(0), "study-plan");
        assertThat(study.read("study-plan/plan.html")).contains("Estimated marginal means", "will be fitted");
        follow(commands.get(1));
        study.file("trial.csv", Files.readString(EXAMPLE.resolve("trial.csv")));
        assertThat(follow(commands.get(2), "study-results"))
                .contains("simulated participants", "H1 supported", "the same as its lock");
        assertThat(follow(commands.get(3))).startsWith("Verified");

        Results results = study.run();
        String contrast = "training - usual_care";
        assertThat(TestStudy.statistic(results, "primary", "speed", "", contrast, "estimate"))
                .isCloseTo(0.0741595423417, within(1e-10));
        assertThat(TestStudy.statistic(results, "primary", "speed", "", contrast, "p"))
                .isCloseTo(0.003083624003, within(1e-10));
    }
}
