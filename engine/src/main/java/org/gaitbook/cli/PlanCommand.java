package org.gaitbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gaitbook.plan.PlanFolder;
import org.gaitbook.plan.PlanReport;
import org.gaitbook.plan.Planner;
import org.gaitbook.report.render.Renderer;
import org.gaitbook.study.CheckedProtocol;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gaitbook plan}. */
@Command(
        name = "plan",
        description = "Writes the analysis plan as HTML and PDF. It needs no data.",
        footer = {"%nExamples:", "  gaitbook plan study.yaml", "  gaitbook plan study.yaml --out plan"})
final class PlanCommand implements Callable<Integer> {

    @Parameters(index = "0", paramLabel = "PROTOCOL", description = "The protocol file.")
    private Path protocol = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the plan. Default: NAME-plan, after the protocol.")
    private @Nullable Path out;

    @Mixin
    private SettingOptions settings = new SettingOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        CheckedProtocol checked = CheckedProtocol.read(protocol);
        Path folder = out != null ? out : StudyOptions.folderNamed(protocol, "plan");
        Renderer renderer = new Renderer(settings.load(checked.folder()));
        PlanReport report = new PlanReport(Planner.plan(checked), checked.plugins());
        terminal.warn(new PlanFolder(folder).write(report.document(), renderer));
        terminal.warn(report.gaps());
        terminal.say("Plan: " + folder.resolve("plan.html") + " and " + folder.resolve("plan.pdf"));
        return 0;
    }
}
