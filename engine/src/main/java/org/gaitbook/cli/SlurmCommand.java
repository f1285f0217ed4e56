package org.gaitbook.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gaitbook.faults.Refusal;
import org.gaitbook.settings.Settings;
import org.gaitbook.study.Shard;
import org.gaitbook.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code gaitbook slurm}. */
@Command(
        name = "slurm",
        description = "Prints a script that submits a study to Slurm, as job arrays and a final run.",
        footer = {"%nExample:", "  gaitbook slurm study.yaml --shards 20 --cache shared-cache > submit.sh"})
final class SlurmCommand implements Callable<Integer> {
    /** The highest index of an array that Slurm allows by default. */
    private static final int MOST_SHARDS = 1000;

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Mixin
    private StudyOptions study = new StudyOptions();

    @Mixin
    private ReportOptions reports = new ReportOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Option(
            names = "--shards",
            required = true,
            paramLabel = "N",
            description = "The tasks among which the recordings are shared.")
    private int shards;

    @Option(
            names = "--cache",
            required = true,
            paramLabel = "DIR",
            description = "The cache, in a folder that every node can write.")
    private Path cache = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: NAME-results, after the protocol.")
    private @Nullable Path out;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides a setting in every job.")
    private List<String> overrides = new ArrayList<>();

    @Override
    public Integer call() {
        if (shards < 1 || shards > MOST_SHARDS) {
            throw Refusal.protocol(
                    ShardOptions.COMMAND_LINE,
                    "--shards cannot be " + shards + ". Write a whole number from 1 to " + MOST_SHARDS);
        }
        Study opened = study.open();
        // Faulty settings are refused now, and not in every job.
        Settings.load(opened.checked().folder(), overrides);
        List<String> shared = new ArrayList<>(study.arguments());
        shared.add("--cache=" + cache.toAbsolutePath());
        shared.addAll(PluginOptions.arguments(command));
        overrides.forEach(override -> shared.add("--set=" + override));
        Path folder = (out != null ? out : study.folderNamed("results"))
                .toAbsolutePath()
                .normalize();
        List<String> results = new ArrayList<>(List.of("--out=" + folder));
        results.addAll(reports.arguments());
        new SlurmScript(
                        SlurmScript.thisGaitbook(),
                        shared,
                        results,
                        Path.of(folder + "-logs"),
                        shards,
                        Shard.stages(opened))
                .text()
                .lines()
                .forEach(terminal::say);
        return 0;
    }
}
