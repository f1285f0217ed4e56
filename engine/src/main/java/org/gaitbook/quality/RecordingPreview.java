package org.gaitbook.quality;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.gaitbook.steps.ChannelRole;
import org.gaitbook.steps.Step;

/**
 * A thinned copy of a recording's values, kept to plot it and to find duplicate recordings.
 *
 * @param whole one channel as it was read, or a table's stride times
 * @param closeUp the first kept strides, as the steps left them
 */
public record RecordingPreview(
        Fingerprint fingerprint, Optional<ThinnedSignal> whole, Optional<ThinnedSignal> closeUp) {
    public static final RecordingPreview NONE =
            new RecordingPreview(Fingerprint.NONE, Optional.empty(), Optional.empty());

    private static final int CLOSE_STRIDES = 4;
    private static final int CLOSE_COLUMNS = 110;

    /** The channels that show heel strikes, in order of preference. */
    private static final List<ChannelRole> SHOW_STRIKES = List.of(
            ChannelRole.FORWARD,
            ChannelRole.LEFT_HEEL_HEIGHT,
            ChannelRole.RIGHT_HEEL_HEIGHT,
            ChannelRole.LEFT_FOOT_LOAD,
            ChannelRole.RIGHT_FOOT_LOAD);

    public static RecordingPreview of(Walk read, Walk prepared, List<Step> steps) {
        if (read.table().isPresent()) {
            return new RecordingPreview(
                    Fingerprint.of(read), Optional.of(ThinnedSignal.ofTable(read)), Optional.empty());
        }
        String struck = steps.stream()
                .flatMap(step -> SHOW_STRIKES.stream().map(step.channelRoles()::get))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        String vertical = Objects.requireNonNullElse(SignalChecks.axes(steps).vertical(), struck);
        Signals raw = read.signals();
        Signals ready = prepared.signals();
        return new RecordingPreview(
                Fingerprint.of(read),
                Optional.of(ThinnedSignal.of(raw, orFirst(raw, vertical))),
                prepared.kept().stream()
                        .findFirst()
                        .map(stride -> ThinnedSignal.of(
                                ready, orFirst(ready, struck), around(stride, ready.span()), CLOSE_COLUMNS)));
    }

    private static String orFirst(Signals signals, String channel) {
        return signals.channels().containsKey(channel)
                ? channel
                : signals.channels().keySet().iterator().next();
    }

    private static Span around(Span stride, Span whole) {
        return new Span(
                Math.max(whole.start(), stride.start() - stride.length() / 4),
                Math.min(whole.end(), stride.start() + CLOSE_STRIDES * stride.length() + stride.length() / 4));
    }
}
