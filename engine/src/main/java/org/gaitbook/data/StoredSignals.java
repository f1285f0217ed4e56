package org.gaitbook.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitbook.data.formats.Clock;
import org.gaitbook.data.formats.StoredChannel;
import org.gaitbook.data.formats.StoredRecording;
import org.gaitbook.data.formats.TimeColumn;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.document.Digits;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Resampling;
import org.gaitbook.recording.Signals;
import org.gaitbook.signal.Butterworth;

/**
 * Takes a protocol's channels from a stored recording, and brings them to one sampling rate: the protocol's, or else
 * that of the fastest channel, which loses nothing. The file's own timing is used whenever it has one.
 */
final class StoredSignals {

    private static final int FILTER_ORDER = 8;

    /** The cut-off against aliasing as a part of the new rate; two passes leave under 3 % at half that rate. */
    private static final double CUTOFF = 0.4;

    private static final String FILTER = "a zero-phase Butterworth low-pass of order " + FILTER_ORDER;

    private static final double MOST_SAMPLES_PER_VALUE = 1000;

    /** Leaves room to filter and interpolate without overflow. */
    private static final double LARGEST_VALUE = 1e150;

    private final StoredRecording recording;
    private final StoredTiming timing;
    private final Location file;
    private final List<Remark> remarks;

    /** A protocol's channel at the rate at which it was stored. */
    private record Timed(String name, Channel channel, StoredColumns columns, Clock clock, double startSeconds) {}

    StoredSignals(StoredRecording recording, Path path, List<Remark> remarks) {
        this.recording = recording;
        this.remarks = remarks;
        timing = new StoredTiming(recording, path);
        file = Location.of(path);
    }

    /** Adds what seems not to have been measured to {@code dropouts}. */
    Signals read(SignalSource source, List<Dropout> dropouts) {
        requireColumns(source);
        List<Remark> found = new ArrayList<>(recording.remarks());
        List<Timed> all = source.channels().entrySet().stream()
                .map(entry -> timed(entry.getKey(), entry.getValue(), source, found))
                .toList();
        double gridHz = gridRate(all, source, found);
        double origin = all.stream().mapToDouble(Timed::startSeconds).min().orElseThrow();
        Map<String, Channel> raw = new LinkedHashMap<>();
        Map<String, Clock> clocks = new HashMap<>();
        for (Timed one : all) {
            Clock clock = one.clock().onGrid(gridHz, one.startSeconds() - origin);
            if (!(clock.last() < Math.min(Integer.MAX_VALUE - 1, MOST_SAMPLES_PER_VALUE * clock.rows().length))) {
                throw Refusal.data(
                        file,
                        "channel " + one.name() + " has too few samples to fill a grid of " + hertz(gridHz)
                                + ". Give a lower 'rate'");
            }
            raw.put(one.name(), forGrid(one, gridHz, found));
            clocks.put(one.name(), clock);
            dropouts.addAll(one.columns().dropouts(clock));
        }
        Signals signals = EvenGrid.resample(
                raw,
                name -> Objects.requireNonNull(clocks.get(name)),
                source.longestGap().value(),
                file,
                found);
        found.stream().distinct().forEach(remarks::add);
        return signals;
    }

    /** What the Methods must add if channels were resampled. */
    static Optional<String> methods(List<Resampling> changes) {
        if (changes.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("Channels that were recorded at another rate were resampled linearly"
                + (changes.stream().anyMatch(Resampling::lowersRate)
                        ? "; where the rate fell, this followed " + FILTER + " at " + Digits.plain(CUTOFF)
                                + " times the new rate."
                        : "."));
    }

    private void requireColumns(SignalSource source) {
        List<String> names =
                recording.channels().stream().map(StoredChannel::name).toList();
        List<Fault> faults = Stream.concat(
                        source.channels().values().stream().flatMap(channel -> channel.column().stream()),
                        Stream.ofNullable(source.time()).map(TimeColumn::column))
                .filter(reference -> find(reference).isEmpty())
                .map(reference -> new Fault(
                        file,
                        "there is no column '" + reference + "'. "
                                + (names.isEmpty()
                                        ? "The file has no channels; export it again"
                                        : TextTable.isColumnNumber(reference)
                                                ? "Give a column number from 1 to " + names.size()
                                                : Spelling.remedy(reference, names))))
                .toList();
        if (!faults.isEmpty()) {
            throw new Refusal(Refusal.Cause.DATA, faults);
        }
    }

    private Optional<StoredChannel> find(String reference) {
        List<StoredChannel> channels = recording.channels();
        if (TextTable.isColumnNumber(reference)) {
            return channels.stream().skip(Integer.parseInt(reference) - 1L).findFirst();
        }
        List<StoredChannel> exact =
                channels.stream().filter(one -> one.name().equals(reference)).toList();
        List<StoredChannel> found = exact.isEmpty()
                ? channels.stream()
                        .filter(one -> one.name().equalsIgnoreCase(reference))
                        .toList()
                : exact;
        if (found.size() > 1) {
            throw Refusal.data(
                    file,
                    found.size() + " columns are named '" + reference + "'. Give the column's number in the protocol");
        }
        return found.stream().findFirst();
    }

    private Timed timed(String name, ChannelSource channel, SignalSource source, List<Remark> found) {
        Map<String, StoredChannel> columns = new LinkedHashMap<>();
        channel.column()
                .forEach(reference -> columns.put(reference, find(reference).orElseThrow()));
        StoredChannel first = columns.values().iterator().next();
        for (StoredChannel column : columns.values()) {
            requireSameSampling(first, column);
            StatedUnit.of(recording, column, channel)
                    .ifPresent(unit -> StatedUnit.compare(name, channel, unit, file, found));
        }
        StoredColumns stored = new StoredColumns(
                name,
                channel,
                column -> Objects.requireNonNull(columns.get(column)).values());
        channel.codeNote(name, stored.coded()).ifPresent(found::add);
        Channel scaled = stored.channel();
        double[] values = scaled.values();
        if (Arrays.stream(values).anyMatch(value -> Math.abs(value) > LARGEST_VALUE)) {
            throw Refusal.data(
                    file, "channel " + name + " has a value too large to compute with. Export the recording again");
        }
        if (source.time() != null && values.length > 1) {
            return new Timed(name, scaled, stored, declaredClock(first, source.time(), found), 0);
        }
        Clock clock = timing.clock(first, source.statedRate(), found).orElseThrow(() -> SignalReader.unknownRate(file));
        return new Timed(
                name,
                scaled,
                stored,
                clock,
                first.seconds().map(seconds -> seconds[0]).orElse(0.0));
    }

    private Clock declaredClock(StoredChannel channel, TimeColumn time, List<Remark> found) {
        StoredChannel stamps = find(time.column()).orElseThrow();
        requireSameSampling(channel, stamps);
        stamps.unit().ifPresent(unit -> StatedUnit.compare(time, unit, found));
        return Clock.stamped(
                stamps.values(), time.unit().seconds(), StoredTiming.statedRate(channel), timing::where, found);
    }

    private void requireSameSampling(StoredChannel one, StoredChannel other) {
        if (one.values().length != other.values().length || !one.rateHz().equals(other.rateHz())) {
            throw Refusal.data(
                    file,
                    "'" + one.name() + "' and '" + other.name()
                            + "' were not sampled together. Make each a channel of its own, and leave out 'time'");
        }
    }

    private static double gridRate(List<Timed> all, SignalSource source, List<Remark> found) {
        double fastestHz =
                all.stream().mapToDouble(one -> one.clock().rateHz()).max().orElseThrow();
        if (source.rate() == null) {
            return fastestHz;
        }
        double gridHz = source.rate().value();
        if (all.stream().allMatch(one -> differ(gridHz, one.clock().rateHz()))) {
            found.add(Remark.flag(
                    Flag.RATE,
                    "the file gives " + hertz(fastestHz) + ", but the protocol states " + source.rate()
                            + "; the file's time was followed, and the signals resampled"));
        }
        return gridHz;
    }

    private Channel forGrid(Timed one, double gridHz, List<Remark> found) {
        double ownHz = one.clock().rateHz();
        if (!differ(gridHz, ownHz)) {
            return one.channel();
        }
        Resampling change = new Resampling(one.name(), ownHz, gridHz);
        found.add(Remark.note(change, words(change)));
        return change.lowersRate() ? lowpassed(one, CUTOFF * gridHz) : one.channel();
    }

    private static String words(Resampling change) {
        return "channel " + change.channel() + " resampled linearly from " + hertz(change.fromHz()) + " to "
                + hertz(change.toHz())
                + (change.lowersRate()
                        ? ", after " + FILTER + " at " + hertz(CUTOFF * change.toHz()) + " against aliasing"
                        : "");
    }

    /** Filters on the channel's own grid, and returns the values to their rows, so that what is missing stays so. */
    private Channel lowpassed(Timed one, double cutoffHz) {
        Clock clock = one.clock();
        Signals even = EvenGrid.resample(Map.of(one.name(), one.channel()), clock, 0, file, new ArrayList<>());
        if (even.span().length() <= 3 * FILTER_ORDER) {
            throw Refusal.data(file, "channel " + one.name() + " has too few samples to lower its rate. Remove 'rate'");
        }
        double[] smooth = Butterworth.lowpass(FILTER_ORDER, cutoffHz, clock.rateHz())
                .zeroPhase(even.channel(one.name()).values());
        double[] values = one.channel().values().clone();
        for (int i = 0; i < clock.rows().length; i++) {
            double position = clock.positions()[i] - even.span().start();
            int before = Math.max(0, Math.min(smooth.length - 2, (int) position));
            if (!Double.isNaN(values[clock.rows()[i]])) {
                values[clock.rows()[i]] = smooth[before] + (position - before) * (smooth[before + 1] - smooth[before]);
            }
        }
        return new Channel(one.channel().unit(), values);
    }

    private static boolean differ(double oneHz, double otherHz) {
        return Math.abs(oneHz / otherHz - 1) > Clock.RATE_TOLERANCE;
    }

    private static String hertz(double rateHz) {
        return Digits.significant(rateHz, 4) + " Hz";
    }
}
