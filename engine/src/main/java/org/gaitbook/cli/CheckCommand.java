package org.gaitbook.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.gaitbook.data.cohort.Cohort;
import org.gaitbook.document.Words;
import org.gaitbook.preregistration.Deviations;
import org.gaitbook.preregistration.Preregistration;
import org.gaitbook.study.Study;
import org.gaitbook.study.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code gaitbook check}. */
@Command(
        name = "check",
        description = "Reports every fault in a protocol and its files, computing nothing.",
        footer = {"%nExamples:", "  gaitbook check study.yaml", "  gaitbook check study.yaml --data recordings"})
final class CheckCommand implements Callable<Integer> {

    @Mixin
    private StudyOptions study = new StudyOptions();

    @Mixin
    private SettingOptions settings = new SettingOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public Integer call() {
        Study opened = study.open();
        Deviations deviations = Preregistration.of(opened.checked());
        terminal.deviations(deviations);
        terminal.warn(deviations.warnings());
        terminal.warn(List.copyOf(deviations.gaps().cautions().values()));
        Cohort cohort = opened.check(
                new Workers(settings.load(opened.checked().folder()).threads(), terminal.progress()));
        if (opened.protocol().data().model() != null) {
            terminal.say("No faults: a model, " + Words.count(opened.outcomes().size(), "outcome") + ".");
            return 0;
        }
        terminal.warn(cohort.warnings());
        terminal.warn(cohort.exclusions().stream()
                .map(e -> e.trial().words() + " will be excluded: " + e.reason() + ".")
                .toList());
        terminal.say("No faults: " + Words.count(cohort.participants().size(), "participant") + ", "
                + (cohort.recordings().isEmpty()
                        ? ""
                        : Words.count(cohort.recordings().size(), "recording") + ", ")
                + Words.count(opened.outcomes().size(), "outcome") + ".");
        return 0;
    }
}
