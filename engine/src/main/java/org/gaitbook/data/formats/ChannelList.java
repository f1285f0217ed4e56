package org.gaitbook.data.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Remark;

/** Collects a file's channels under names that are unique, and keeps their number within a limit. */
final class ChannelList {

    static final int MOST_CHANNELS = 20_000;
    static final int MOST_VALUES = 100_000_000;
    static final List<String> AXES = List.of(".x", ".y", ".z");

    private final Location file;
    private final List<StoredChannel> channels = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final List<String> renamed = new ArrayList<>();

    ChannelList(Location file) {
        this.file = file;
    }

    static void requireWithinLimits(long channels, long values, Location file) {
        if (channels > MOST_CHANNELS || values > MOST_VALUES) {
            throw Refusal.data(
                    file,
                    "the file holds more than " + MOST_CHANNELS + " channels or " + MOST_VALUES / 1_000_000
                            + " million values. Export only the channels and the time that you need");
        }
    }

    /** Adds evenly spaced values. An empty unit is one that the file does not state. */
    void add(String name, String unit, OptionalDouble rateHz, double[] values) {
        add(name, unit, rateHz, values, Optional.empty());
    }

    void add(String name, String unit, OptionalDouble rateHz, double[] values, Optional<double[]> seconds) {
        requireWithinLimits(channels.size() + 1L, 0, file);
        String unique = name;
        while (!taken.add(unique)) {
            unique = name + "_" + (uses.merge(name, 1, Integer::sum) + 1);
        }
        if (!unique.equals(name)) {
            renamed.add(unique);
        }
        channels.add(
                new StoredChannel(unique, Optional.of(unit).filter(text -> !text.isEmpty()), rateHz, values, seconds));
    }

    boolean isEmpty() {
        return channels.isEmpty();
    }

    StoredRecording recording(String format, List<GivenEvent> events, List<Remark> remarks) {
        if (channels.isEmpty()) {
            throw Refusal.data(
                    file, "this " + format + " file holds no series of numbers. Export it again with its data");
        }
        List<Remark> all = new ArrayList<>(remarks);
        if (!renamed.isEmpty()) {
            all.add(Remark.note(Words.count(renamed.size(), "channel")
                    + " numbered for having the name of an earlier one, the first as '" + renamed.get(0) + "'"));
        }
        return new StoredRecording(format, withoutOwners(), events, List.copyOf(all));
    }

    /** P01:LHEE.x becomes LHEE.x, so that one protocol fits every participant, unless someone else has an LHEE too. */
    private List<StoredChannel> withoutOwners() {
        Map<String, Integer> counts = new HashMap<>();
        channels.forEach(channel -> counts.merge(withoutOwner(channel), 1, Integer::sum));
        return channels.stream()
                .map(channel -> counts.getOrDefault(withoutOwner(channel), 0) > 1
                        ? channel
                        : new StoredChannel(
                                withoutOwner(channel),
                                channel.unit(),
                                channel.rateHz(),
                                channel.values(),
                                channel.seconds()))
                .toList();
    }

    private static String withoutOwner(StoredChannel channel) {
        String rest = channel.name().substring(channel.name().lastIndexOf(':') + 1);
        return !rest.isEmpty() && Character.isLetter(rest.charAt(0)) ? rest : channel.name();
    }
}
