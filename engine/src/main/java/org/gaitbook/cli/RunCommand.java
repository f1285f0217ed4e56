package org.gaitbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gaitbook.cache.Cache;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.settings.Settings;
import org.gaitbook.study.Publisher;
import org.gaitbook.study.Shard;
import org.gaitbook.study.Study;
import org.gaitbook.study.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gaitbook run}. */
@Command(
        name = "run",
        description = "Runs a protocol on its data, and writes the results and the report.",
        footer = {
            "%nExamples:",
            "  gaitbook run study.yaml",
            "  gaitbook run study.yaml --data recordings --out results",
            "  gaitbook run study.yaml --report ethics --set paper_size=letter"
        })
final class RunCommand implements Callable<Integer> {

    @Mixin
    private StudyOptions study = new StudyOptions();

    @Mixin
    private SettingOptions settings = new SettingOptions();

    @Mixin
    private ReportOptions reports = new ReportOptions();

    @Mixin
    private CacheOptions caching = new CacheOptions();

    @Mixin
    private ShardOptions sharding = new ShardOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: NAME-results, after the protocol.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        Optional<Shard> shard = sharding.shard(caching.off());
        if (shard.isPresent()) {
            return share(shard.get());
        }
        Study opened = study.open();
        Path folder = out != null ? out : study.folderNamed("results");
        Settings chosen = reports.applyTo(settings.load(opened.checked().folder()));
        Cache cache = caching.open(chosen);
        try (cache) {
            terminal.finished(
                    new Publisher(chosen, terminal.progress(), reports.audiences()).run(opened.with(cache), folder),
                    folder);
        }
        caching.announce(terminal, chosen, cache);
        reports.announce(terminal, folder);
        return 0;
    }

    /** A shard has no other output, so a cache that cannot be written is a fault. */
    private int share(Shard shard) {
        Study opened = study.open();
        Settings chosen = settings.load(opened.checked().folder());
        Cache cache = caching.open(chosen);
        try (cache) {
            if (cache.trouble().isEmpty()) {
                shard.run(opened.with(cache), new Workers(chosen.threads(), terminal.progress()));
            }
        }
        if (cache.trouble().isPresent()) {
            throw Refusal.data(
                    Location.of(caching.folder(chosen)), cache.trouble().get());
        }
        terminal.say("Shard " + shard.index() + " of " + shard.count() + " is done. " + CacheOptions.counts(cache));
        return 0;
    }
}
