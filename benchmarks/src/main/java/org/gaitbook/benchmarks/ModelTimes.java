package org.gaitbook.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.study.Progress;
import org.gaitbook.study.Study;
import org.gaitbook.study.Workers;

/**
 * Times mixed models of 200 simulated participants with 20 values each. The argument is a folder for the table, which
 * {@code lme4.R} can then fit too. A time is the thread's CPU time for all of one outcome's analysis.
 */
public final class ModelTimes {

    private static final int PARTICIPANTS = 200;
    private static final int SURFACES = 4;
    private static final int TRIALS = 5;
    private static final List<String> OUTCOMES =
            IntStream.rangeClosed(1, 7).mapToObj(i -> "y" + i).toList();
    private static final String STUDY = """
            protocol: 1
            title: Simulated trials
            design:
              groups: {arm: [g0, g1]}
              conditions: {surface: [s0, s1, s2, s3], trial: [0, 1, 2, 3, 4]}
            data: {simulated: true, outcomes: {file: outcomes.csv}}
            """;
    private static final String MODELS = """
            analyses:
              intercept: {type: mixed_model, fixed: [arm, surface, trial]}
              nested: {type: mixed_model, fixed: [arm, surface, trial], random: [participant, "participant:surface", "participant:trial"]}
              slope: {type: mixed_model, fixed: [arm, surface, trial], numeric: [trial], covariates: [speed], slopes: [trial], random: [participant, "participant:surface"], posthoc: surface}
              slopes: {type: mixed_model, fixed: [arm, surface, trial], numeric: [trial], slopes: [surface, trial]}
            """;

    private ModelTimes() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Files.writeString(folder.resolve("outcomes.csv"), simulated());
        OutcomeTable table = open(folder.resolve("table.yaml"), STUDY)
                .run(new Workers(1, Progress.SILENT))
                .table();
        open(folder.resolve("models.yaml"), STUDY + MODELS)
                .protocol()
                .analyses()
                .forEach((name, entry) -> time(name, entry, table));
    }

    private static Study open(Path file, String protocol) throws IOException {
        return Study.open(Files.writeString(file, protocol), Optional.empty());
    }

    private static void time(String name, AnalysisEntry entry, OutcomeTable table) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        double[] seconds = new double[OUTCOMES.size()];
        double p = Double.NaN;
        for (int i = 0; i < seconds.length; i++) {
            long start = clock.getCurrentThreadCpuTime();
            Finding finding = entry.only(OUTCOMES.get(i))
                    .run(name, table, 0.05, 1)
                    .findings()
                    .get(0);
            seconds[i] = (clock.getCurrentThreadCpuTime() - start) / 1e9;
            p = finding.rows().get(0).value(Statistic.P).orElseThrow();
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "%s: median %.2f s, longest %.2f s; p of arm in the last outcome %.5f%n",
                name,
                seconds[seconds.length / 2],
                seconds[seconds.length - 1],
                p);
    }

    /** Each participant has their own level, slope over trials, and response to each surface. */
    private static String simulated() {
        Random random = new Random(1);
        StringBuilder table =
                new StringBuilder("participant,arm,surface,trial,speed," + String.join(",", OUTCOMES) + "\n");
        for (int person = 0; person < PARTICIPANTS; person++) {
            double[] level = draw(random, 1);
            double[] slope = draw(random, 0.2);
            for (int surface = 0; surface < SURFACES; surface++) {
                double[] response = draw(random, 0.5);
                for (int trial = 0; trial < TRIALS; trial++) {
                    double speed = 1.2 + 0.1 * random.nextGaussian();
                    double[] values = draw(random, 0.7);
                    for (int i = 0; i < values.length; i++) {
                        values[i] += level[i] + response[i] + (0.1 + slope[i]) * trial + 0.2 * surface + speed;
                    }
                    table.append("P" + person + ",g" + person % 2 + ",s" + surface + "," + trial + "," + speed + ",")
                            .append(Arrays.stream(values)
                                    .mapToObj(Double::toString)
                                    .collect(Collectors.joining(",")))
                            .append('\n');
                }
            }
        }
        return table.toString();
    }

    private static double[] draw(Random random, double sd) {
        return OUTCOMES.stream()
                .mapToDouble(outcome -> sd * random.nextGaussian())
                .toArray();
    }
}
