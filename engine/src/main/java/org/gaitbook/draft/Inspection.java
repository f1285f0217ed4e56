package org.gaitbook.draft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gaitbook.data.StoredTiming;
import org.gaitbook.data.formats.Clock;
import org.gaitbook.data.formats.PlainRecording;
import org.gaitbook.data.formats.RecordingFormats;
import org.gaitbook.data.formats.StoredChannel;
import org.gaitbook.data.formats.StoredRecording;
import org.gaitbook.data.formats.TimeColumn;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Remark;

/**
 * What a recording holds, found without a protocol.
 *
 * @param stored the values of each channel, in the same order
 * @param time the column of time that a protocol must name, if the file is a plain table that has one
 */
public record Inspection(
        Path file,
        String format,
        List<ChannelSummary> channels,
        List<StoredChannel> stored,
        Optional<TimeColumn> time,
        List<GivenEvent> events,
        List<Remark> remarks) {

    /** Lost packets can be counted at any rate. */
    private static final Clock.StatedRate ANY_RATE = new Clock.StatedRate(1, "one packet is expected per row");

    public static Inspection of(Path file) {
        DataFolder.Content content = new DataFolder(Path.of("")).read(file);
        return RecordingFormats.read(content)
                .map(stored -> of(file, stored, Optional.empty()))
                .orElseGet(() -> {
                    PlainRecording plain = PlainRecording.read(content);
                    return of(file, plain.stored(), plain.time());
                });
    }

    private static Inspection of(Path file, StoredRecording stored, Optional<TimeColumn> time) {
        List<Remark> remarks = new ArrayList<>(stored.remarks());
        List<ChannelSummary> channels = new ArrayList<>();
        StoredTiming timing = new StoredTiming(stored, file);
        Optional<Clock> clock = Optional.empty();
        for (int i = 0; i < stored.channels().size(); i++) {
            StoredChannel channel = stored.channels().get(i);
            boolean timed = channel.rateHz().isPresent()
                    || channel.seconds().filter(Clock::runs).isPresent();
            if (i == 0 || !sampledTogether(channel, stored.channels().get(i - 1))) {
                clock = channel.values().length < 2 ? Optional.empty() : clock(timing, channel, timed, remarks);
            }
            channels.add(ChannelSummary.of(i + 1, channel, clock, timed));
        }
        return new Inspection(
                file,
                stored.format(),
                List.copyOf(channels),
                stored.channels(),
                time,
                stored.events(),
                remarks.stream().distinct().toList());
    }

    private static boolean sampledTogether(StoredChannel one, StoredChannel other) {
        return one.values().length == other.values().length
                && one.rateHz().equals(other.rateHz())
                && Arrays.equals(one.seconds().orElse(null), other.seconds().orElse(null));
    }

    /** Time that a run would refuse is only remarked on, so that the channels can still be seen. */
    private static Optional<Clock> clock(
            StoredTiming timing, StoredChannel channel, boolean timed, List<Remark> remarks) {
        try {
            return timing.clock(channel, Optional.of(ANY_RATE), timed ? remarks : new ArrayList<>());
        } catch (Refusal e) {
            e.faults().forEach(fault -> remarks.add(Remark.warning(fault.toString())));
            return Optional.empty();
        }
    }

    /** The channels that hold any value. */
    public List<ChannelSummary> filled() {
        return channels.stream().filter(channel -> channel.mean().isPresent()).toList();
    }

    /** The header by which a protocol can name a channel. Without one, it must give the number. */
    public Optional<String> header(ChannelSummary channel) {
        String name = channel.name();
        boolean usable = !TextTable.isColumnNumber(name)
                && name.equals(name.strip())
                && name.matches("\\P{C}+")
                && channels.stream().filter(one -> one.name().equals(name)).count() == 1;
        return usable ? Optional.of(name) : Optional.empty();
    }

    /** The accelerometer's axes, if gravity shows which is vertical. */
    public Optional<GravityAxes> axes() {
        return GravityAxes.find(channels.stream().filter(this::isSignal).toList());
    }

    /** Whether a channel is something measured, rather than a clock or a count. */
    public boolean isSignal(ChannelSummary channel) {
        return channel.mean().isPresent()
                && !channel.name().matches(PlainRecording.SHIMMER_TIME)
                && !channel.name()
                        .matches(
                                "(?i)(t|time|time_?stamps?|seconds|frame#?|(packet)?counter|SampleTimeFine|X ?\\[s]|.* Time Series)([ _(\\[].*)?");
    }
}
