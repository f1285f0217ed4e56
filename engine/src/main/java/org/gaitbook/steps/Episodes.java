package org.gaitbook.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.gaitbook.recording.WalkwayPass;

/** Cuts a walk into short episodes of equal stride count, in each of which every metric is computed. */
@Type(name = "episodes", meaning = "Cuts the strides into episodes, and excludes a recording with too few.")
public record Episodes(
        @Key(value = "Consecutive strides in each episode.", min = 1)
        int strides,

        @Key(value = "How many episodes, from the first.", min = 1)
        int count,

        @Key(
                value = "Takes only the first episode of each unbroken run of strides, such as a pass of a hallway.",
                otherwise = "false")
        boolean onePerBout,

        @Key(
                value = "Uses only strides after the first turn and before the last, so that every pass is whole.",
                otherwise = "false")
        boolean betweenTurns)
        implements Step {

    @Override
    public RecordingSchema check(RecordingSchema before, Faults faults) {
        before.requireStrides(this, faults);
        return before;
    }

    @Override
    public boolean needsSignals() {
        return false;
    }

    @Override
    public Walk apply(Walk walk) {
        List<Span> chosen = new ArrayList<>();
        for (List<Span> bout : bouts(walk)) {
            int episodes = Math.min(bout.size() / strides, onePerBout ? 1 : count);
            chosen.addAll(bout.subList(0, episodes * strides));
        }
        int found = chosen.size() / strides;
        if (found < count) {
            throw new Undefined("it has " + Words.count(found, "episode") + " of " + Words.count(strides, "stride")
                    + ", and needs " + count);
        }
        Walk kept = walk.keeping(chosen.subList(0, count * strides));
        return warnOfTurns(kept.with(kept.strides().orElseThrow().inEpisodesOf(strides)));
    }

    /** The runs of kept strides in which each begins where the last ends. */
    private List<List<Span>> bouts(Walk walk) {
        List<List<Span>> bouts = new ArrayList<>();
        int end = Integer.MIN_VALUE;
        for (Span stride : walk.kept()) {
            if (!betweenTurns || WalkwayPass.around(stride, walk).isPresent()) {
                if (stride.start() != end) {
                    bouts.add(new ArrayList<>());
                }
                bouts.get(bouts.size() - 1).add(stride);
                end = stride.end();
            }
        }
        return bouts;
    }

    private static Walk warnOfTurns(Walk walk) {
        boolean turning = walk.events().stream()
                .filter(event -> event.kind() == GivenEvent.Kind.TURN)
                .map(turn -> new Span(
                        walk.signals().nearestSample(turn.time()),
                        walk.signals().nearestSample(turn.end())))
                .anyMatch(turn -> walk.kept().stream().anyMatch(turn::overlaps));
        return turning
                ? walk.with(Remark.warning(
                        "an episode holds a turn that the events list; 'drop_turns: {given: true}' removes it"))
                : walk;
    }

    @Override
    public boolean excludesData() {
        return true;
    }

    @Override
    public Optional<EpisodeCut> episodeCut() {
        return Optional.of(new EpisodeCut(strides, count, betweenTurns));
    }

    @Override
    public String methods(Tense tense) {
        return "Each recording " + tense.was() + " cut into episodes of " + Words.count(strides, "consecutive stride")
                + ", "
                + (onePerBout ? "one from the start of each unbroken run of strides" : "back to back")
                + (betweenTurns ? " between the first turn and the last" : "")
                + ", and never across a removed turn or a gap. Analysis " + tense.was() + " limited to the first "
                + Words.count(count, "episode")
                + "; a recording with fewer " + tense.was() + " excluded. Metrics " + tense.were()
                + " computed per episode and, unless stated otherwise,"
                + " averaged over the episodes that have a value.";
    }
}
