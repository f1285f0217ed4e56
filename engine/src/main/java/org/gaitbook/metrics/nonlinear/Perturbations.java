package org.gaitbook.metrics.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaitbook.document.Digits;
import org.gaitbook.faults.Undefined;
import org.gaitbook.gait.Bout;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Strides;
import org.gaitbook.recording.Walk;

/** Finds the steps that follow each perturbation of a recording, and tells the reader of any that cannot be used. */
final class Perturbations {

    private final Walk walk;
    private final List<GivenEvent> all;

    Perturbations(Walk walk) {
        this.walk = walk;
        all = walk.events().stream()
                .filter(event -> event.kind() == GivenEvent.Kind.PERTURBATION)
                .toList();
    }

    List<GivenEvent> all() {
        return all;
    }

    /** The first that begins, or still lasts, within these samples. */
    Optional<GivenEvent> within(Span span) {
        return all.stream().filter(event -> samples(event).overlaps(span)).findFirst();
    }

    /** The steps after each of these perturbations that is usable. */
    List<List<Span>> responses(List<GivenEvent> chosen, int steps, MetricValues readings) {
        List<List<Span>> responses = new ArrayList<>();
        for (GivenEvent event : chosen) {
            try {
                responses.add(stepsAfter(event, steps));
                readings.follow(event);
            } catch (Undefined e) {
                readings.remark(Remark.warning(
                        "the perturbation at " + Digits.fixed(event.time(), 2) + " s is left out, as " + e.reason()));
            }
        }
        return responses;
    }

    private List<Span> stepsAfter(GivenEvent event, int steps) {
        Strides strides = walk.strides().orElseThrow();
        int onset = samples(event).start();
        int[] strikes = strides.bouts().stream()
                .map(Bout::strikes)
                .filter(bout -> bout.length > 1 && 2 * onset > 3 * bout[0] - bout[1] && onset <= bout[bout.length - 1])
                .findFirst()
                .orElseThrow(() -> new Undefined("no heel strikes were found around it"));
        int first = IntStream.range(0, strikes.length)
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(strikes[i] - onset)))
                .orElseThrow();
        if (first + steps >= strikes.length) {
            throw new Undefined("fewer than " + steps + " steps follow it without a break");
        }
        Span response = new Span(strikes[first], strikes[first + steps]);
        if (all.stream()
                .anyMatch(other -> !other.equals(event) && interrupts(other, response, strikes[first + steps - 1]))) {
            throw new Undefined("another perturbation falls within its " + steps + " steps");
        }
        requireKept(response, strides, strikes);
        return IntStream.range(first, first + steps)
                .mapToObj(i -> new Span(strikes[i], strikes[i + 1]))
                .toList();
    }

    /** One that belongs to the closing heel strike is the start of the next response. */
    private boolean interrupts(GivenEvent other, Span response, int lastStep) {
        return samples(other).overlaps(new Span(response.start(), (lastStep + response.end()) / 2 + 1));
    }

    private void requireKept(Span response, Strides strides, int[] strikes) {
        if (walk.signals().measured().stream()
                .noneMatch(part -> part.start() <= response.start() && response.end() <= part.end())) {
            throw new Undefined("samples are missing or were trimmed after it");
        }
        List<Span> around = strides.found().stream().filter(response::overlaps).toList();
        if (around.isEmpty() || !strides.kept().containsAll(around)) {
            throw new Undefined("a stride after it was dropped");
        }
        for (Span stride : around) {
            if (Arrays.stream(strikes).filter(stride::contains).count() != 2) {
                throw new Undefined("the strides after it do not hold one heel strike of each foot");
            }
        }
    }

    private Span samples(GivenEvent event) {
        return new Span(
                walk.signals().nearestSample(event.time()), walk.signals().nearestSample(event.end()) + 1);
    }
}
