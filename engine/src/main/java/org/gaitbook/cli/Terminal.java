package org.gaitbook.cli;

import java.nio.file.Path;
import java.util.List;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.gaitbook.faults.Fault;
import org.gaitbook.report.Overview;
import org.gaitbook.results.Deviations;
import org.gaitbook.results.HypothesisResult;
import org.gaitbook.study.Progress;
import org.gaitbook.study.Publisher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the commands tell the user. */
@Command
final class Terminal {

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
        HypothesisResult.summary(run.results().hypotheses()).ifPresent(this::say);
        run.results().reproduction().ifPresent(each -> say(each.summary()));
        deviations(run.results().deviations());
        warn(run.warnings());
        say("Report: " + out.resolve("report.html") + " and " + out.resolve("report.pdf"));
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
