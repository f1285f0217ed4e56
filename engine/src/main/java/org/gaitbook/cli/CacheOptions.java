package org.gaitbook.cli;

import java.nio.file.Path;
import java.util.List;
import org.gaitbook.cache.Cache;
import org.gaitbook.document.Words;
import org.gaitbook.settings.CacheSettings;
import org.gaitbook.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a cache, or none. */
final class CacheOptions {

    @Option(names = "--cache", paramLabel = "DIR", description = "The cache, in place of the setting cache_folder.")
    private @Nullable Path folder;

    @Option(names = "--no-cache", description = "Computes everything anew, and neither reads nor writes a cache.")
    private boolean off;

    boolean off() {
        return off;
    }

    Path folder(Settings settings) {
        return folder != null ? folder : settings.cache().folder();
    }

    Cache open(Settings settings) {
        return off
                ? Cache.none()
                : Cache.open(
                        new CacheSettings(folder(settings), settings.cache().limitMb()));
    }

    void announce(Terminal terminal, Settings settings, Cache cache) {
        if (cache.reused() > 0) {
            terminal.say(counts(cache));
        }
        cache.trouble()
                .ifPresent(why ->
                        terminal.warn(List.of(folder(settings) + ": " + why + ". The results are not affected.")));
    }

    static String counts(Cache cache) {
        return "Cache: " + Words.count(cache.reused(), "answer") + " reused, " + cache.computed() + " computed.";
    }
}
