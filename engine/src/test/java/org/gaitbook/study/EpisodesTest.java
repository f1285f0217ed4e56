package org.gaitbook.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.Examples;
import org.gaitbook.TestStudy;
import org.gaitbook.faults.Undefined;
import org.gaitbook.quality.GaitEvent;
import org.gaitbook.quality.RecordingResult;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.Walk;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected values are closed forms. */
class EpisodesTest {
    private static final String SIGNALS = """
            design: {conditions: {walk: [a, b]}}
            data: {signals: {files: "{participant}_{walk}.csv", rate: 50 Hz, events: "events/{participant}_{walk}.csv", channels: {V: {column: v, unit: g}}}}
            """;

    @TempDir
    Path folder;

    /** Strides are numbered from 0; the turn removes number 12 of the 30. */
    private static List<Integer> firstStrides(String keys) {
        List<Span> found = Examples.straight().strides().orElseThrow().found();
        return Examples.after(Examples.straight(), "episodes: {" + keys + "}").episodes().stream()
                .map(Walk::kept)
                .map(strides -> found.indexOf(strides.get(0)))
                .toList();
    }

    @Test
    void episodesNeverSpanATurn() {
        assertThat(firstStrides("strides: 5, count: 4")).containsExactly(0, 5, 13, 18);
        assertThat(firstStrides("strides: 5, count: 2, one_per_bout: true")).containsExactly(0, 13);
        assertThatThrownBy(() -> firstStrides("strides: 5, count: 6"))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("5 episodes");
    }

    /** Strides of 1 s, and turns of 1 s that leave passes of 4, 5 and 8 s. */
    @Test
    void speedIsTheLengthOverTheTimeBetweenTurns() {
        StringBuilder events = new StringBuilder("time,type,end\n");
        IntStream.range(0, 60).forEach(step -> events.append(step / 2.0).append(",heel_strike,\n"));
        IntStream.of(3, 8, 14, 23).forEach(at -> events.append(at + ",turn," + (at + 1) + "\n"));
        Results results = new TestStudy(folder)
                .signals("P1_a.csv", "v", 50, 1600, Math::sin)
                .file("events/P1_a.csv", events.toString())
                .protocol(SIGNALS + """
                        steps:
                          - heel_strikes: {method: given}
                          - drop_turns: {given: true}
                          - episodes: {strides: 3, count: 3, one_per_bout: true, between_turns: true}
                        metrics:
                          speed: {type: walkway_speed, length: 10 m}
                          middles: {type: walkway_speed, length: 18 m, between: middles}
                          spread: {type: walkway_speed, length: 10 m, over_episodes: sd}
                        """)
                .run();
        RecordingResult recording = results.recordings().get(0);
        assertThat(recording.measurements().subList(0, 6))
                .extracting(m -> m.episode() + ":" + m.value().orElseThrow())
                .containsExactly("1:2.5", "2:2.0", "3:1.25", "1:3.6", "2:3.0", "3:2.0");
        assertThat(TestStudy.metric(results, "P1", "spread")).isCloseTo(Math.sqrt(19.0 / 48), within(1e-12));
        assertThat(recording.events())
                .filteredOn(event -> event.kind() == GaitEvent.Kind.EPISODE)
                .extracting(event -> event.time() + "-" + event.end())
                .containsExactly("4.0-7.0", "9.0-12.0", "15.0-18.0");
    }

    @Test
    void refusesEpisodesThatCannotBeCompared() {
        Map.of(
                        "- episodes: {strides: 3, count: 3}\n- keep_strides: {first: 4}", "the last such step",
                        "- episodes: {strides: 3, count: 3}\n  when: {walk: a}", "differ in their episodes",
                        "- episodes: {strides: 3, count: 3, between_turns: true}", "needs turns",
                        "metrics: {v: {type: walkway_speed, length: 5 m}}", "needs turns",
                        "metrics: {v: {type: variability, over_episodes: sd}}", "needs episodes")
                .forEach((rest, message) -> assertThat(new TestStudy(folder)
                                .protocol(SIGNALS + "steps:\n- heel_strikes: {method: given}\n" + rest)
                                .command("check")
                                .err())
                        .contains(message));
    }

    /**
     * Everyone has 9 and 11 in a, and 10 and 12 in b. The mean of n draws has an SD of 1/√n. With n = 2 and α = 0.2 the
     * critical t is 1.886. Of the 16 equally likely draws, 4 have no variance, and of the others only (9, 9) against
     * (10, 12) and (9, 11) against (12, 12) exceed it, with t = 2: two ways each.
     */
    @Test
    void theBootstrapAgreesWithEnumeration() {
        StringBuilder table = new StringBuilder("participant,walk,episode,y\n");
        Stream.of("P1", "P2").forEach(id -> table.append("P,a,1,9\nP,a,2,11\nP,b,1,10\nP,b,2,12\n".replace("P", id)));
        Results results = new TestStudy(folder)
                .file("y.csv", table.toString())
                .protocol("""
                design: {conditions: {walk: [a, b]}}
                data: {outcomes: {file: y.csv}}
                analyses: {boot: {type: episode_bootstrap, factor: walk, episodes: [2, 4], resamples: 20000, alpha: 0.2}}
                """)
                .run();
        for (int n = 2; n <= 4; n++) {
            assertThat(TestStudy.statistic(results, "boot", "y", "episodes=" + n + " & walk=a", "", "cov"))
                    .isCloseTo(10 / Math.sqrt(n), within(0.1));
        }
        assertThat(TestStudy.statistic(
                        results, "boot", "y", "episodes=2 & participant=P2", "b - a", "percent_not_significant"))
                .isCloseTo(75, within(1.0));
        // The differences are -1 to 3 with weights 1, 4, 6, 4, 1. With 1 df, only (2, 3) and (3, 2) give t > 3.078.
        assertThat(TestStudy.statistic(results, "boot", "y", "episodes=2", "b - a", "percent_not_significant"))
                .isCloseTo(100 - 800.0 / 256, within(0.5));
    }

    @Test
    void aSimulatedEffectIsFoundAndNoneWhereNoneWasPut() {
        Results results = new TestStudy(folder).protocol("""
                design: {conditions: {walk: [normal, sham, slow]}}
                data: {signals: {files: "{participant}_{walk}.csv", rate: 50 Hz, events: "events/{participant}_{walk}.csv", channels: {pitch: {column: p, unit: deg/s}, roll: {column: r, unit: deg/s}}}}
                steps:
                  - heel_strikes: {method: given}
                  - drop_turns: {given: true}
                  - episodes: {strides: 7, count: 4, one_per_bout: true, between_turns: true}
                metrics:
                  speed: {type: walkway_speed, length: 10 m}
                  le: {type: lyapunov, channels: [pitch, roll], joint: true, dimension: 2, delay: auto, samples_per_stride: 50, fits: {short: [0, 0.5]}}
                alpha: 0.01
                analyses:
                  paired: {type: paired_t, factor: walk}
                  boot: {type: episode_bootstrap, factor: walk, episodes: [3, 4], outcomes: [speed]}
                simulation:
                  participants: 8
                  effects:
                    - {duration: 75 s, stride_time: 1 s, strides_between_turns: 8}
                    - {when: {walk: slow}, stride_time: 1.25 s, irregularity: 0.5}
                """).simulate().run();
        // 10 m in 8 strides: 1.25 m/s, and 1 m/s when slow.
        assertThat(TestStudy.statistic(results, "paired", "speed", "", "slow - normal", "estimate"))
                .isCloseTo(-0.25, within(0.03));
        assertThat(TestStudy.statistic(results, "paired", "le/short", "", "slow - normal", "p"))
                .isLessThan(0.01);
        for (String outcome : List.of("speed", "le/short")) {
            assertThat(TestStudy.statistic(results, "paired", outcome, "", "sham - normal", "p"))
                    .isGreaterThan(0.01);
        }
        assertThat(TestStudy.statistic(
                        results, "boot", "speed", "episodes=4", "slow - normal", "percent_not_significant"))
                .isZero();
        assertThat(TestStudy.statistic(
                        results, "boot", "speed", "episodes=4", "sham - normal", "percent_not_significant"))
                .isGreaterThan(50);
    }
}
