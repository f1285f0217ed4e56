package org.gaitbook.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gaitbook.steps.SimulatedWalks.GIVEN;
import static org.gaitbook.steps.SimulatedWalks.TRUNK;
import static org.gaitbook.steps.SimulatedWalks.steady;
import static org.gaitbook.steps.SimulatedWalks.walk;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.Examples;
import org.gaitbook.faults.Undefined;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Signals;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.junit.jupiter.api.Test;

/** The expected strides are counted by hand from the simulated heel strikes. */
class DropTransientsTest {
    private static final String DROP = "drop_transients: {strides: 2}";

    private static List<Double> starts(Walk walk, String... steps) {
        Walk after = Examples.after(walk, steps);
        return after.kept().stream().map(after::startTime).toList();
    }

    @Test
    void aWaitOfOverThreeSecondsEndsABout() {
        assertThat(starts(walk(steady(4, 10, 13.5, 20)), GIVEN, DROP)).containsExactly(6.0, 7.0, 16.0, 17.0);
        assertThat(starts(walk(steady(4, 8, 11, 14.5)), GIVEN, DROP)).containsExactly(6.0, 7.0, 8.0, 11.5);
    }

    @Test
    void aTurnOrAGapDoesNot() {
        double[] strikes = steady(4, 8, 13.5, 17);
        Walk turning = walk(strikes, SimulatedWalks.event(GivenEvent.Kind.TURN, 8.2, 13));
        assertThat(starts(turning, GIVEN, DROP, "drop_turns: {given: true}")).containsExactly(6.0, 7.0, 14.0);
        assertThat(starts(turning, GIVEN, "drop_turns: {given: true}", DROP)).containsExactly(6.0, 7.0, 14.0);
        Signals whole = turning.signals();
        Walk broken =
                walk(strikes).with(new Signals(100, whole.span(), whole.channels(), List.of(new Span(820, 1300))));
        assertThat(starts(broken, GIVEN, DROP)).containsExactly(6.0, 7.0, 14.0);
    }

    @Test
    void shortStandingEndsABoutWhereTheTrunkShowsIt() {
        assertThat(starts(walk(steady(4, 10, 12.5, 19)), "heel_strikes: {method: given, forward: AP}", DROP))
                .containsExactly(6.0, 7.0, 15.0, 16.0);
    }

    @Test
    void detectedBoutsLoseTwoStridesAtEachEnd() {
        Walk found = Examples.after(walk(steady(4, 24, 30, 50)), TRUNK);
        List<Span> first = found.kept().stream().filter(s -> s.end() < 2700).toList();
        List<Span> second = found.kept().stream().filter(s -> s.end() > 2700).toList();
        assertThat(Examples.after(found, DROP).kept())
                .hasSize(found.kept().size() - 8)
                .containsAll(first.subList(2, first.size() - 2))
                .containsAll(second.subList(2, second.size() - 2));
    }

    @Test
    void aTableLosesThemOfEachFoot() {
        Walk after = Examples.after(SimulatedWalks.table(steady(4, 10, 14.5, 21)), DROP);
        assertThat(after.strides().orElseThrow().keptOfBothFeet().stream().map(after::startTime))
                .containsExactly(6.0, 6.5, 7.0, 16.5, 17.0, 17.5, 18.0);
    }

    @Test
    void verySlowStridesAreNoStops() {
        double[] strikes = IntStream.range(0, 15).mapToDouble(k -> 4 + 1.75 * k).toArray();
        assertThat(starts(walk(strikes, 2), GIVEN, DROP)).containsExactly(11.0, 14.5, 18.0);
    }

    @Test
    void aWalkOfNothingButStartAndStopIsExcluded() {
        assertThatThrownBy(() -> starts(walk(steady(4, 8)), GIVEN, DROP)).isInstanceOf(Undefined.class);
    }
}
