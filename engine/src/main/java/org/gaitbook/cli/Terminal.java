package org.gaitbook.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.gaitbook.faults.Fault;
import org.gaitbook.hypotheses.HypothesisResult;
import org.gaitbook.preregistration.Deviations;
import org.gaitbook.report.Overview;
import org.gaitbook.study.Progress;
import org.gaitbook.study.Publisher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the commands' messages to the user. */
@Command
final class Terminal {

    private static final int MOST_LINES = 4;
    private static final int LONGEST_LINE = 320;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    /** Text from a user's files must not be able to steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}]", " ");
    }

    void say(String line) {
        command.commandLine().getOut().println(printable(line));
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> command.commandLine().getErr().println("Warning: " + printable(warning)));
    }

    void finished(Publisher.Published run, Path out) {
        say(Overview.sample(run.results()));
        List<String> effects = Overview.headlines(run.results());
        if (!effects.isEmpty()) {
            say("Significant:");
            few(effects).forEach(effect -> say("  " + effect));
        }
        HypothesisResult.summary(run.results().hypotheses()).ifPresent(this::say);
        run.results().reproduction().ifPresent(each -> say(each.summary()));
        Deviations deviations = run.results().deviations();
        deviations.summary().ifPresent(this::say);
        few(deviations.all().stream().map(deviation -> deviation.words()).toList())
                .forEach(words -> say("  " + words));
        Set<String> reported = Set.copyOf(run.results().warnings());
        warn(few(run.results().warnings()));
        warn(run.warnings().stream()
                .filter(warning -> !reported.contains(warning))
                .toList());
        say("Report: " + out.resolve("report.html") + " and " + out.resolve("report.pdf"));
    }

    /** The beginning of a list that the report has in full. */
    static List<String> few(List<String> lines) {
        int shown = lines.size() <= MOST_LINES ? lines.size() : MOST_LINES - 1;
        List<String> few = new ArrayList<>(lines.stream()
                .limit(shown)
                .map(line -> line.codePointCount(0, line.length()) <= LONGEST_LINE
                        ? line
                        : line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE)) + "... (see the report)")
                .toList());
        if (shown < lines.size()) {
            few.add("... and " + (lines.size() - shown) + " more in the report.");
        }
        return few;
    }

    void faults(List<Fault> faults) {
        faults.forEach(fault -> command.commandLine().getErr().println(printable(fault.toString())));
    }

    void deviations(Deviations deviations) {
        deviations.summary().ifPresent(this::say);
        deviations.all().forEach(deviation -> say("  " + deviation.words()));
    }

    /** A bar on a terminal, and nothing in a pipe or log. */
    @SuppressWarnings("SystemConsoleNull") // null without a terminal on Java 17; later ones are told so by the launcher
    Progress progress() {
        if (System.console() == null) {
            return Progress.SILENT;
        }
        return (task, total) -> new Progress.Task() {
            private final ProgressBar bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .clearDisplayOnFinish()
                    .build();

            @Override
            public void advance() {
                bar.step();
            }

            @Override
            public void close() {
                bar.close();
            }
        };
    }
}
