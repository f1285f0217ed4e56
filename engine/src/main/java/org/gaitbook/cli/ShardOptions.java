package org.gaitbook.cli;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.study.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that make a run process one shard: a subset of the study's recordings. */
final class ShardOptions {
    static final Location COMMAND_LINE = new Location("command line", 0);

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Computes share I of N of the recordings into the cache, and writes no results.")
    private @Nullable String share;

    @Option(
            names = "--stage",
            paramLabel = "K",
            description = "With --shard, stops after its share of pass K of the automatic choices.")
    private @Nullable Integer stage;

    Optional<Shard> shard(boolean noCache) {
        if (stage != null && (share == null || stage < 1)) {
            throw Refusal.protocol(
                    COMMAND_LINE, "--stage takes a number from 1, and needs --shard. Correct it, or leave it out");
        }
        if (share == null) {
            return Optional.empty();
        }
        Matcher parts = Pattern.compile("([1-9][0-9]{0,5})/([1-9][0-9]{0,5})").matcher(share);
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw Refusal.protocol(
                    COMMAND_LINE, "--shard cannot be '" + share + "'. Write I/N with I from 1 to N, such as 2/8");
        }
        if (noCache) {
            throw Refusal.protocol(COMMAND_LINE, "a shard writes only to the cache. Leave out --no-cache");
        }
        return Optional.of(new Shard(
                Integer.parseInt(parts.group(1)),
                Integer.parseInt(parts.group(2)),
                stage == null ? OptionalInt.empty() : OptionalInt.of(stage)));
    }
}
