package org.gaitbook.steps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitbook.data.cohort.ExcludeEntry;
import org.gaitbook.faults.Undefined;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;

/** Takes the time spans that a protocol excludes out of one recording, before any step. */
public record ExcludedSpans(List<ExcludeEntry> entries) {
    /** The seconds from {@code start} up to {@code end}. */
    public record Stretch(double start, double end) {}

    /** What each entry covers of the recording; nothing for one that lies outside it. */
    public List<Stretch> within(Walk walk) {
        return entries.stream().flatMap(entry -> covered(entry, walk).stream()).toList();
    }

    /** A warning for each entry that lies outside the recording. */
    public List<Remark> idle(Walk walk) {
        return entries.stream()
                .filter(entry -> covered(entry, walk).isEmpty())
                .map(entry -> Remark.warning("the excluded span " + entry.spanWords()
                        + " lies outside the recording, and leaves out nothing; check data.exclude"))
                .toList();
    }

    private static Optional<Stretch> covered(ExcludeEntry entry, Walk walk) {
        Signals signals = walk.signals();
        Stretch whole = walk.table()
                .map(table -> new Stretch(
                        table.rows().keySet().stream()
                                .mapToDouble(walk::startTime)
                                .min()
                                .orElse(0),
                        table.rows().keySet().stream()
                                .mapToDouble(walk::endTime)
                                .max()
                                .orElse(0)))
                .orElseGet(() -> new Stretch(
                        signals.seconds(signals.span().start()),
                        signals.seconds(signals.span().end())));
        return Optional.of(new Stretch(Math.max(whole.start(), entry.start()), Math.min(whole.end(), entry.end())))
                .filter(part -> part.start() < part.end());
    }

    /**
     * Drops a table's strides that overlap a span. In signals a span becomes a gap, with a straight line in place of its
     * samples, so that no filter or detector sees them.
     *
     * @throws Undefined if nothing remains
     */
    public Walk apply(Walk walk) {
        List<Stretch> spans = within(walk);
        if (spans.isEmpty()) {
            return walk;
        }
        if (walk.table().isPresent()) {
            return walk.dropping(stride -> spans.stream()
                    .anyMatch(span ->
                            walk.startTime(stride) < span.end() - 1e-9 && span.start() + 1e-9 < walk.endTime(stride)));
        }
        Signals signals = walk.signals();
        List<Span> gaps = gaps(signals, spans);
        if (gaps.contains(signals.span())) {
            throw new Undefined("the excluded time spans cover all of it");
        }
        Map<String, Channel> channels = new LinkedHashMap<>();
        signals.channels()
                .forEach((name, channel) ->
                        channels.put(name, bridged(channel, gaps, signals.span().start())));
        return walk.with(new Signals(signals.rateHz(), signals.span(), channels, gaps));
    }

    private static List<Span> gaps(Signals signals, List<Stretch> spans) {
        BitSet out = new BitSet();
        signals.gaps().forEach(gap -> out.set(gap.start(), gap.end()));
        for (Stretch span : spans) {
            out.set((int) Math.ceil(span.start() * signals.rateHz() - 1e-6), (int)
                    Math.ceil(span.end() * signals.rateHz() - 1e-6));
        }
        List<Span> gaps = new ArrayList<>();
        for (int i = out.nextSetBit(0); i >= 0; i = out.nextSetBit(out.nextClearBit(i))) {
            gaps.add(new Span(i, out.nextClearBit(i)));
        }
        return List.copyOf(gaps);
    }

    private static Channel bridged(Channel channel, List<Span> gaps, int first) {
        double[] values = channel.values().clone();
        for (Span gap : gaps) {
            int before = gap.start() - first - 1;
            int after = gap.end() - first;
            double from = values[before < 0 ? after : before];
            double to = after == values.length ? from : values[after];
            for (int i = before + 1; i < after; i++) {
                values[i] = from + (to - from) * (i - before) / (after - before);
            }
        }
        return new Channel(channel.unit(), values);
    }
}
