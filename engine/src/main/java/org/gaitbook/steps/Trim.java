package org.gaitbook.steps;

import java.util.ArrayList;
import java.util.List;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Quantity;
import org.gaitbook.protocol.Quantity.Kind;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.StrideTable;
import org.gaitbook.recording.Walk;

/** Cuts the ends off a recording. Times still count from its first row. */
@Type(name = "trim", meaning = "Leaves out the start and the end of each recording.")
public record Trim(
        @Key(
                value = "How much to cut from the start.",
                otherwise = "0 s",
                units = {Kind.TIME, Kind.SAMPLES, Kind.STRIDES},
                min = 0)
        Quantity start,

        @Key(
                value = "How much to cut from the end.",
                otherwise = "0 s",
                units = {Kind.TIME, Kind.SAMPLES, Kind.STRIDES},
                min = 0)
        Quantity end)
        implements Step {

    @Override
    public RecordingSchema check(RecordingSchema before, Faults faults) {
        for (Quantity amount : List.of(start, end)) {
            if (amount.kind() == Kind.SAMPLES && !before.hasSignals()) {
                faults.add("a table of strides has no samples to trim. Give seconds or strides");
            }
            if (amount.kind() == Kind.STRIDES) {
                before.requireStrides(this, faults);
                if (amount.value() % 1 != 0) {
                    faults.add("only whole strides can be trimmed. Give a whole number of strides");
                }
            }
        }
        return before;
    }

    @Override
    public Walk apply(Walk walk) {
        return walk.table().map(table -> ofTable(walk, table)).orElseGet(() -> ofSignals(walk));
    }

    /** Keeps the strides with start ≤ time ≤ last time − end, where a stride's time is its end. */
    private Walk ofTable(Walk walk, StrideTable table) {
        double last = table.rows().values().stream()
                .mapToDouble(StrideTable.Row::end)
                .max()
                .orElseThrow();
        Walk inside = walk.dropping(stride -> (seconds(start) > 0 && walk.endTime(stride) < seconds(start))
                || walk.endTime(stride) > last - seconds(end));
        return strides(start) == 0 && strides(end) == 0 ? inside : inside.keeping(lessStrides(inside.kept()));
    }

    private Walk ofSignals(Walk walk) {
        Signals signals = walk.signals();
        Span whole = signals.span();
        long cut = (long) samples(start, signals) + samples(end, signals);
        if (whole.length() - cut < 2) {
            throw new Undefined("it has " + whole.length() + " samples, and " + cut + " are to be trimmed");
        }
        Span rest = new Span(whole.start() + samples(start, signals), whole.end() - samples(end, signals));
        Walk shorter = walk.with(signals.cut(rest));
        if (walk.strides().isEmpty()) {
            return shorter;
        }
        List<Span> inside = walk.kept().stream()
                .filter(stride -> rest.contains(stride.start()) && rest.contains(stride.end()))
                .toList();
        return shorter.keeping(lessStrides(inside));
    }

    private List<Span> lessStrides(List<Span> inside) {
        int from = Math.min(strides(start), inside.size());
        return inside.subList(from, Math.max(from, inside.size() - strides(end)));
    }

    private static double seconds(Quantity amount) {
        return amount.kind() == Kind.TIME ? amount.value() : 0;
    }

    private static int samples(Quantity amount, Signals signals) {
        return amount.kind() == Kind.STRIDES ? 0 : amount.samples(signals.rateHz());
    }

    private static int strides(Quantity amount) {
        return amount.kind() == Kind.STRIDES ? (int) amount.value() : 0;
    }

    @Override
    public boolean excludesData() {
        return true;
    }

    @Override
    public String methods(Tense tense) {
        List<String> parts = new ArrayList<>();
        if (start.value() > 0) {
            parts.add("first " + words(start));
        }
        if (end.value() > 0) {
            parts.add("last " + words(end));
        }
        return parts.isEmpty()
                ? "Nothing " + tense.was() + " trimmed."
                : "Each recording " + tense.was() + " shortened by its " + Words.and(parts) + ".";
    }

    private static String words(Quantity amount) {
        boolean single = amount.value() == 1 && amount.kind() != Kind.TIME;
        return single ? amount.kind().symbol().replaceFirst("s$", "") : amount.toString();
    }

    @Override
    public boolean needsSignals() {
        return false;
    }
}
