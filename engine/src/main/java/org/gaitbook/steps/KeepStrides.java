package org.gaitbook.steps;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Count;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;

/** Gives every recording the same number of strides, as entropy and divergence depend on a series' length. */
@Type(name = "keep_strides", meaning = "Keeps the first strides that remain, and excludes a recording with fewer.")
public record KeepStrides(
        @Key("How many; 'common' takes the most that all recordings have.")
        Count first) implements Step {

    private static final String STRIDES = "strides";

    @Override
    public RecordingSchema check(RecordingSchema before, Faults faults) {
        before.requireStrides(this, faults);
        return before;
    }

    @Override
    public Walk apply(Walk walk) {
        List<Span> kept = walk.kept();
        if (kept.size() < first.value()) {
            throw new Undefined(
                    "it has " + Words.count(kept.size(), "stride") + ", and " + first.value() + " are needed");
        }
        return walk.keeping(kept.subList(0, first.value()));
    }

    @Override
    public boolean undecided() {
        return first.undecided();
    }

    @Override
    public Survey survey(Walk walk) {
        return new Survey(Map.of(STRIDES, new double[] {walk.kept().size()}));
    }

    @Override
    public Step decide(List<Survey> surveys) {
        int fewest = surveys.stream()
                .mapToInt(survey -> (int) Objects.requireNonNull(survey.series().get(STRIDES))[0])
                .min()
                .orElseThrow(() -> new Undefined("no recording has strides"));
        return new KeepStrides(Count.chosen(fewest));
    }

    @Override
    public boolean excludesData() {
        return true;
    }

    @Override
    public String methods(Tense tense) {
        if (first.undecided()) {
            return "From each recording the first strides " + tense.were()
                    + " analysed, as many as all recordings have.";
        }
        return "From each recording the first " + first + " remaining strides " + tense.were() + " analysed"
                + (first.automatic()
                        ? ", the most that all recordings have."
                        : "; a recording with fewer " + tense.was() + " excluded.");
    }

    @Override
    public boolean needsSignals() {
        return false;
    }
}
