package org.gaitbook.gait;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaitbook.faults.Undefined;
import org.gaitbook.signal.Butterworth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the strike times from which the signals were made. */
class TrunkHeelStrikesTest {

    @ParameterizedTest
    @CsvSource({
        "50, 1.1, 3, 0.5",
        "100, 1.1, 1, 0.5",
        "100, 1.1, 6, 0.5",
        "296.3, 1.0, 2, 0.5",
        "1000, 1.2, 4, 0.5",
        "100, 0.75, 2, 0.5",
        "100, 1.6, 3, 0.5",
        "100, 2.2, 3, 0.5",
        "104, 1.9, 6, 0.4",
        "100, 1.2, 4, 0.42"
    })
    void findsEveryStepAndKeepsTheVariability(double rateHz, double strideS, double cvPercent, double limp) {
        SyntheticWalk walk = new SyntheticWalk(rateHz, 200, strideS, cvPercent, limp);
        for (double[] sideways : new double[][] {walk.sideways, null}) {
            List<int[]> bouts = steady(TrunkHeelStrikes.detect(walk.vertical, sideways, walk.forward, rateHz));
            assertThat(bouts).hasSize(1);
            int[] strikes = bouts.get(0);
            assertThat(strikes.length).isBetween(194, 198);
            assertTrueSteps(walk, strikes, 0.04);
            double[] found = Arrays.stream(strikes)
                    .mapToDouble(strike -> strike / rateHz)
                    .toArray();
            double[] truth = Arrays.stream(strikes)
                    .mapToDouble(strike -> walk.strikesS[walk.stepAt(strike)])
                    .toArray();
            assertThat(strideSd(found) / strideSd(truth)).isBetween(0.93, 1.1);
        }
    }

    @Test
    void takesNoLaterBrakingForTheStrike() {
        SyntheticWalk walk = new SyntheticWalk(100, 100, 1.1, 2, 0.5);
        for (int step = 1; step < walk.strikesS.length; step += 2) {
            for (int i = walk.sample(walk.strikesS[step] - 0.2); i < walk.sample(walk.strikesS[step] + 0.4); i++) {
                // One foot brakes again 0.13 s after its strike, more steeply, as the load ebbs.
                double t = (i / walk.rateHz - walk.strikesS[step] - 0.13) / 0.04;
                walk.forward[i] -= 5 * t * Math.exp(-t * t / 2);
                walk.vertical[i] -= 3 * t * Math.exp(-t * t / 2);
            }
        }
        int[] strikes = steady(walk.detect()).get(0);
        assertThat(strikes.length).isGreaterThan(90);
        assertTrueSteps(walk, strikes, 0.04);
    }

    @Test
    void givesTheSameStrikesWhicheverWayTheVerticalPoints() {
        SyntheticWalk walk = new SyntheticWalk(100, 60, 1.1, 3, 0.5);
        double[] down = Arrays.stream(walk.vertical).map(a -> -a).toArray();
        assertThat(TrunkHeelStrikes.detect(down, walk.sideways, walk.forward, 100))
                .isNotEmpty()
                .isEqualTo(walk.detect());
    }

    @ParameterizedTest
    @CsvSource({"-45, 0", "45, 0", "0, 9.81"})
    void copesWithTiltAndWithNoGravity(double tiltDeg, double removed) {
        SyntheticWalk walk = new SyntheticWalk(100, 60, 1.1, 3, 0.5);
        double tilt = Math.toRadians(tiltDeg);
        for (int i = 0; i < walk.vertical.length; i++) {
            double up = walk.vertical[i] - removed;
            walk.vertical[i] = up * Math.cos(tilt) - walk.forward[i] * Math.sin(tilt);
            walk.forward[i] = up * Math.sin(tilt) + walk.forward[i] * Math.cos(tilt);
        }
        int[] strikes = steady(walk.detect()).get(0);
        assertThat(strikes.length).isGreaterThan(54);
        assertTrueSteps(walk, strikes, 0.02);
    }

    @ParameterizedTest
    @CsvSource({"0.3", "0.6", "5"})
    void endsTheBoutWhereStrikesCannotBeSeen(double reachS) {
        SyntheticWalk walk = new SyntheticWalk(100, 100, 1.1, 2, 0.5);
        walk.still(walk.strikesS[50] - reachS, walk.strikesS[50] + reachS);
        List<int[]> bouts = steady(walk.detect());
        assertThat(bouts).hasSize(2);
        bouts.forEach(strikes -> assertTrueSteps(walk, strikes, 0.02));
    }

    @Test
    void takesNoKnockForAStep() {
        SyntheticWalk walk = new SyntheticWalk(100, 100, 1.1, 2, 0.5);
        int knock = walk.sample(walk.strikesS[50] + 0.27);
        for (int k = -10; k <= 10; k++) {
            walk.forward[knock + k] -= k * Math.exp(-k * k / 32.0);
        }
        List<int[]> bouts = steady(walk.detect());
        assertThat(bouts).isNotEmpty().allSatisfy(strikes -> assertTrueSteps(walk, strikes, 0.02));
    }

    @ParameterizedTest
    @CsvSource({"0.9, 1.9", "1.0, 1.5", "1.3, 1.0", "2.0, 1.0"})
    void followsAChangeOfPace(double firstStrideS, double secondStrideS) {
        double[] times = new double[160];
        times[0] = 4;
        for (int i = 1; i < times.length; i++) {
            times[i] = times[i - 1] + (i < 80 ? firstStrideS : secondStrideS) / 2 + 0.01 * Math.sin(i * i);
        }
        SyntheticWalk walk = new SyntheticWalk(100, times, 1);
        List<int[]> bouts = steady(walk.detect());
        assertThat(bouts.stream().mapToInt(strikes -> strikes.length).sum()).isGreaterThan(145);
        bouts.forEach(strikes -> assertTrueSteps(walk, strikes, 0.04));
    }

    @ParameterizedTest
    @CsvSource({"0", "0.9", "0.99"})
    void findsNoWalkingInNoise(double memory) {
        Random random = new Random(3);
        double[][] axes = new double[3][30_000];
        for (double[] axis : axes) {
            for (int i = 1; i < axis.length; i++) {
                axis[i] = memory * axis[i - 1] + Math.sqrt(1 - memory * memory) * random.nextGaussian();
            }
        }
        assertThat(TrunkHeelStrikes.detect(axes[0], axes[1], axes[2], 100)).isEmpty();
        assertThat(TrunkHeelStrikes.detect(axes[0], null, axes[2], 100)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0", "5", "300", "6000"})
    void findsNoWalkingInAConstant(int samples) {
        double[] constant = new double[samples];
        Arrays.fill(constant, SyntheticWalk.GRAVITY);
        assertThat(TrunkHeelStrikes.detect(constant, null, new double[samples], 100))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.5", "1", "2"})
    void findsNoWalkingInSlowRandomSwaying(double cutoffHz) {
        Random random = new Random(4);
        double[][] axes = new double[2][];
        Arrays.setAll(
                axes,
                axis -> Butterworth.lowpass(4, cutoffHz, 50)
                        .onePass(random.doubles(10_000, -8, 8).toArray()));
        assertThat(TrunkHeelStrikes.detect(axes[0], null, axes[1], 50)).isEmpty();
    }

    @Test
    void takesNoRhythmicBendingForWalking() {
        SyntheticWalk walk = new SyntheticWalk(100, 30, 2.8, 1, 0.5);
        Arrays.setAll(walk.forward, i -> walk.forward[i] + 3 * Math.sin(2 * Math.PI * i / 280));
        assertThat(walk.detect()).isEmpty();
    }

    @Test
    void saysWhyItCannotLook() {
        double[] still = new double[1000];
        assertThatThrownBy(() -> TrunkHeelStrikes.detect(still, null, still, 10))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("20 samples per second");
        still[5] = Double.NaN;
        assertThatThrownBy(() -> TrunkHeelStrikes.detect(still, null, still, 100))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("missing samples");
    }

    private static List<int[]> steady(List<Bout> bouts) {
        return bouts.stream()
                .map(Bout::strikes)
                .filter(strikes -> strikes.length > 2)
                .toList();
    }

    private static void assertTrueSteps(SyntheticWalk walk, int[] strikes, double toleranceS) {
        int first = walk.stepAt(strikes[0]);
        for (int i = 0; i < strikes.length; i++) {
            assertThat(strikes[i] / walk.rateHz).isCloseTo(walk.strikesS[first + i], within(toleranceS));
        }
    }

    private static double strideSd(double[] strikesS) {
        double[] strides = IntStream.range(2, strikesS.length)
                .mapToDouble(i -> strikesS[i] - strikesS[i - 2])
                .toArray();
        double mean = Arrays.stream(strides).average().orElseThrow();
        return Math.sqrt(
                Arrays.stream(strides).map(s -> (s - mean) * (s - mean)).sum() / (strides.length - 1));
    }
}
