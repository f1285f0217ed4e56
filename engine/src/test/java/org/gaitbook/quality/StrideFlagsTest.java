package org.gaitbook.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gaitbook.steps.SimulatedWalks.GIVEN;
import static org.gaitbook.steps.SimulatedWalks.TRUNK;
import static org.gaitbook.steps.SimulatedWalks.steady;
import static org.gaitbook.steps.SimulatedWalks.walk;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.Examples;
import org.gaitbook.metrics.MetricEntry;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Walk;
import org.gaitbook.steps.SimulatedWalks;
import org.junit.jupiter.api.Test;

/** Simulated walks with one planted fault each. The expected numbers are worked out by hand from what was planted. */
class StrideFlagsTest {
    private static final String ZIJLSTRA = "heel_strikes: {method: zijlstra_hof, forward: AP}";
    private static final String DROP = "drop_transients: {strides: 2}";
    private static final Walk CLEAN = walk(steady(4, 44));

    private static List<Remark> remarks(Walk walk, String... steps) {
        Walk after = Examples.after(walk, steps);
        return Stream.concat(after.remarks().stream(), StrideChecks.of(after).stream())
                .toList();
    }

    private static List<String> reasons(Flag flag, Walk walk, String... steps) {
        return remarks(walk, steps).stream()
                .filter(remark -> remark.flag().equals(Optional.of(flag)))
                .map(Remark::text)
                .toList();
    }

    private static double at(Walk walk, String channel, int sample) {
        return walk.signals().channel(channel).values()[sample];
    }

    private static Walk changed(Walk walk, String channel, IntToDoubleFunction value) {
        double[] values = new double[walk.signals().span().length()];
        Arrays.setAll(values, value);
        return walk.with(walk.signals().with(channel, new Channel("m/s^2", values)));
    }

    @Test
    void aCleanWalkHasNoFlag() {
        assertThat(remarks(CLEAN, GIVEN)).isEmpty();
        assertThat(remarks(CLEAN, TRUNK)).isEmpty();
        assertThat(remarks(CLEAN, ZIJLSTRA, DROP)).isEmpty();
    }

    /** One stride of 1.4 s and 19 of 1 s: the mean is 1.02 s and the SD 0.4/√20, so the CV is 8.8 %. */
    @Test
    void aSlowStartIsUnsteadyUntilTheAdviceIsFollowed() {
        double[] strikes = DoubleStream.concat(DoubleStream.of(3.6, 4.3), Arrays.stream(steady(5, 24)))
                .toArray();
        assertThat(reasons(Flag.UNSTEADY, walk(strikes), GIVEN))
                .singleElement()
                .asString()
                .contains("is 8.8%, but 0.0% without 4 strides", DROP);
        assertThat(remarks(walk(strikes), GIVEN, DROP)).isEmpty();
        assertThat(reasons(Flag.UNSTEADY, SimulatedWalks.table(strikes))).hasSize(1);
        assertThat(remarks(SimulatedWalks.table(strikes), DROP)).isEmpty();
    }

    @Test
    void aForwardAxisThatPointsBackwardIsFlaggedHoweverTheVerticalPoints() {
        for (Walk walk : List.of(CLEAN, changed(CLEAN, "V", i -> -at(CLEAN, "V", i)))) {
            for (String detector : List.of(TRUNK, ZIJLSTRA)) {
                assertThat(reasons(Flag.FORWARD_SIGN, walk, detector)).isEmpty();
                assertThat(reasons(Flag.FORWARD_SIGN, changed(walk, "AP", i -> -at(walk, "AP", i)), detector))
                        .hasSize(1);
            }
        }
    }

    /** From 24 to 44 s of 40 s of walking, no step is like another. */
    @Test
    void movementThatGivesNoStrideIsLeftOutUnlessTheProtocolDropsIt() {
        Random random = new Random(3);
        Walk walk = walk(steady(4, 44), SimulatedWalks.event(GivenEvent.Kind.TURN, 24, 44));
        for (String name : List.of("V", "ML", "AP")) {
            Walk before = walk;
            double level = name.equals("V") ? 9.81 : 0;
            walk = changed(
                    walk, name, i -> i < 2400 || i > 4400 ? at(before, name, i) : level + 3 * random.nextGaussian());
        }
        assertThat(reasons(Flag.WALKING_LEFT_OUT, walk, TRUNK))
                .singleElement()
                .asString()
                .matches("(4[5-9]|5[0-5])% of .*");
        assertThat(reasons(Flag.WALKING_LEFT_OUT, walk, TRUNK, "trim: {end: 24 s}"))
                .isEmpty();
        assertThat(reasons(Flag.WALKING_LEFT_OUT, walk, TRUNK, "drop_turns: {given: true}"))
                .isEmpty();
    }

    /** In every third stride a spike 0.12 s before the usual peak draws the strikes of both feet to itself. */
    @Test
    void zijlstraHofIsFlaggedWhereItJumpsBetweenPeaks() {
        Walk spiked = changed(
                CLEAN,
                "AP",
                i -> at(CLEAN, "AP", i) + (i % 50 == 32 && i / 100 % 3 == 0 && i > 400 && i < 4400 ? 3 : 0));
        assertThat(reasons(Flag.DETECTORS_DISAGREE, spiked, ZIJLSTRA, DROP))
                .singleElement()
                .asString()
                .contains("by zijlstra_hof, but 1.00 s");
    }

    @Test
    void aWalkerWhoSlowsToStridesOfOverThreeSecondsIsFollowed() {
        double[] strikes = IntStream.range(0, 61)
                .mapToDouble(k -> 4 + 1.25 * k + 0.45 * Math.max(0, k - 40))
                .toArray();
        Walk found = Examples.after(walk(strikes, 2), TRUNK);
        assertThat(found.kept().stream().filter(stride -> Math.abs(found.duration(stride) - 3.4) < 0.05))
                .hasSizeGreaterThan(5);
    }

    private static List<String> fewStrides(String metric, Walk walk, String... steps) {
        return Examples.read(MetricEntry.class, metric)
                .read("m", Examples.WITH_STRIDES, Examples.after(walk, steps))
                .remarks()
                .stream()
                .filter(remark -> remark.flag().equals(Optional.of(Flag.FEW_STRIDES)))
                .map(Remark::text)
                .toList();
    }

    @Test
    void fewStridesNamesTheOutcomesThatFallShort() {
        Walk walk = Examples.straight();
        assertThat(fewStrides("{type: variability}", walk, "keep_strides: {first: 15}"))
                .isEmpty();
        assertThat(fewStrides("{type: variability}", walk, "keep_strides: {first: 14}"))
                .containsExactly("m/sd, m/cv and m/sd_diff rest on 14 strides, and such an outcome needs at least 15");
        assertThat(fewStrides("{type: variability}", walk, "keep_strides: {first: 1}"))
                .containsExactly("m/mean rests on 1 stride, and such an outcome needs at least 5");
        assertThat(fewStrides("{type: variability, first: 6}", walk))
                .singleElement()
                .asString()
                .contains("on 6 strides");
        assertThat(fewStrides("{type: rms, channels: [V]}", Examples.walk())).isEmpty();
    }

    @Test
    void shortEpisodesDoNotAddUpToAScalingExponent() {
        Random random = new Random(1);
        double[] strikes = IntStream.range(0, 620)
                .mapToDouble(k -> 4 + 0.5 * k + 0.02 * random.nextGaussian())
                .toArray();
        Walk walk = walk(strikes);
        assertThat(fewStrides("{type: dfa, boxes: [4, 20]}", walk, GIVEN)).isEmpty();
        assertThat(fewStrides("{type: dfa, boxes: [4, 20]}", walk, GIVEN, "episodes: {strides: 100, count: 3}"))
                .singleElement()
                .asString()
                .contains("on 100 strides");
    }

    @Test
    void theStridesOfAllEpisodesCountTogether() {
        Walk walk = Examples.straight();
        assertThat(fewStrides("{type: variability}", walk, "episodes: {strides: 4, count: 4}"))
                .isEmpty();
        assertThat(fewStrides("{type: variability}", walk, "episodes: {strides: 4, count: 3}"))
                .singleElement()
                .asString()
                .contains("on 12 strides");
    }
}
