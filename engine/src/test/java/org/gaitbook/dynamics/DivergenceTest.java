package org.gaitbook.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitbook.faults.Undefined;
import org.gaitbook.signal.LineFit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DivergenceTest {
    private static final int[] NO_BREAKS = {};

    private static double squared(StateSpace space, int i, int j) {
        double sum = 0;
        for (int axis = 0; axis < space.coordinates(); axis++) {
            double difference = space.coordinate(i, axis) - space.coordinate(j, axis);
            sum += difference * difference;
        }
        return sum;
    }

    private static boolean reaches(StateSpace space, int[] breaks, int state, int lag) {
        for (int join : breaks) {
            if (state < join && join <= state + lag + space.span()) {
                return false;
            }
        }
        return state + lag < space.size();
    }

    private static double[] plainCurve(StateSpace space, Divergence.Options options) {
        int[] breaks = options.breaks();
        int lastNeeded = options.completePairsOnly() ? options.lags() - 1 : 0;
        List<Integer> usable = IntStream.range(0, space.size())
                .filter(i -> reaches(space, breaks, i, lastNeeded))
                .boxed()
                .toList();
        double[] sums = new double[options.lags()];
        int[] counts = new int[options.lags()];
        for (int i : usable) {
            double[] away = IntStream.range(0, space.size())
                    .mapToDouble(j -> squared(space, i, j))
                    .toArray();
            List<Integer> neighbours = usable.stream()
                    .filter(j -> Math.abs(i - j) > options.excludeWithin())
                    .sorted(Comparator.comparingDouble(j -> away[j]))
                    .limit(options.neighbours())
                    .toList();
            for (int j : neighbours) {
                for (int lag = 0;
                        lag < sums.length && reaches(space, breaks, i, lag) && reaches(space, breaks, j, lag);
                        lag++) {
                    double distance = Math.sqrt(squared(space, i + lag, j + lag));
                    if (distance > 0) {
                        sums[lag] += Math.log(distance);
                        counts[lag]++;
                    }
                }
            }
        }
        return IntStream.range(0, sums.length)
                .mapToDouble(lag -> sums[lag] / counts[lag])
                .toArray();
    }

    private static StateSpace embed(double[] x, int dimension, int delay) {
        return StateSpace.embed(List.of(x), dimension, new int[] {delay});
    }

    @ParameterizedTest
    @CsvSource({"1, false, false", "3, false, false", "1, true, false", "1, false, true", "4, true, true"})
    void agreesWithThePlainVersion(int neighbours, boolean complete, boolean joined) {
        Divergence.Options options =
                new Divergence.Options(60, 20, neighbours, complete, joined ? new int[] {150, 155, 370} : NO_BREAKS);
        double[] wave = KnownSignals.noisySine(600, 0.1, neighbours);
        double[] almostRepeating = wave.clone();
        for (int i = 0; i < 100; i++) {
            almostRepeating[400 + i] = wave[i] + 1e-13 * (i / 50);
        }
        List<StateSpace> spaces = List.of(
                embed(wave, 5, 7),
                embed(almostRepeating, 3, 2),
                embed(KnownSignals.digits(600, 1, 2), 3, 1),
                embed(KnownSignals.digits(600, 0.1, 3), 4, 2),
                embed(KnownSignals.digits(600, 1e40, 4), 6, 2),
                StateSpace.embed(List.of(wave, KnownSignals.digits(600, 0.1, 5)), 3, new int[] {2, 9}));
        for (StateSpace space : spaces) {
            assertThat(Divergence.curve(space, options)).containsExactly(plainCurve(space, options), within(1e-10));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1e-9", "2, 1e-7", "4, 1e-8", "7, 1e-9", "9, 1e-7", "10, 1e-8"})
    void tellsApartNeighboursThatSinglePrecisionCannot(int dimension, double jitter) {
        double[] digits = KnownSignals.digits(700, 0.1, 6);
        double[] noise = KnownSignals.noisySine(700, 1, 7);
        double[] x = IntStream.range(0, 700)
                .mapToDouble(i -> digits[i % 70] + jitter * noise[i])
                .toArray();
        StateSpace space = embed(x, dimension, 3);
        Divergence.Options options = new Divergence.Options(20, 10, 2, false, NO_BREAKS);
        assertThat(Divergence.curve(space, options)).containsExactly(plainCurve(space, options), within(1e-10));
    }

    @Test
    void eachChannelHasItsOwnDelay() {
        StateSpace space = StateSpace.embed(
                List.of(new double[] {0, 1, 2, 3, 4}, new double[] {10, 11, 12, 13, 14}), 2, new int[] {1, 3});
        assertThat(space.size()).isEqualTo(2);
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(axis -> space.coordinate(1, axis))
                        .toArray())
                .containsExactly(1, 2, 11, 14);
    }

    /** The logistic map at r = 4 has the exponent ln 2. */
    @Test
    void findsTheExponentOfTheLogisticMap() {
        double[] x =
                DoubleStream.iterate(0.123, v -> 4 * v * (1 - v)).limit(5000).toArray();
        double[] curve = Divergence.curve(embed(x, 1, 1), new Divergence.Options(7, 10, 1, false, NO_BREAKS));
        assertThat((curve[6] - curve[0]) / 6).isCloseTo(Math.log(2), withinPercentage(1));
    }

    /** The largest exponent of the Lorenz system is 0.906 per unit of time (Sprott 2003). */
    @Test
    void findsTheExponentOfTheLorenzSystem() {
        double[] curve = Divergence.curve(
                embed(KnownSignals.lorenz(30_000), 5, 11), new Divergence.Options(300, 100, 1, false, NO_BREAKS));
        double[] times = IntStream.range(100, 300)
                .mapToDouble(lag -> lag * KnownSignals.LORENZ_STEP)
                .toArray();
        assertThat(LineFit.of(times, Arrays.copyOfRange(curve, 100, 300)).slope())
                .isCloseTo(0.906, withinPercentage(10));
    }

    @Test
    void saysWhyThereIsNoCurve() {
        double[] wave = KnownSignals.noisySine(300, 0.1, 1);
        assertThatThrownBy(() -> embed(KnownSignals.constant(), 3, 5))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("does not vary");
        assertThatThrownBy(() -> embed(Arrays.copyOf(wave, 45), 10, 5))
                .isInstanceOf(Undefined.class)
                .hasMessageContainingAll("has 45", "at least 47");
        assertThatThrownBy(() ->
                        Divergence.curve(embed(wave, 3, 5), new Divergence.Options(1000, 50, 1, false, NO_BREAKS)))
                .isInstanceOf(Undefined.class)
                .hasMessageContainingAll("has 300", "at least 1061");
        assertThatThrownBy(() -> Divergence.curve(
                        embed(wave, 3, 5), new Divergence.Options(150, 20, 1, true, new int[] {100, 210})))
                .isInstanceOf(Undefined.class)
                .hasMessageContainingAll("between joins has 110", "at least 160");
        StateSpace sine = embed(KnownSignals.noisySine(1000, 0, 1), 3, 5);
        assertThatThrownBy(() -> Divergence.curve(sine, new Divergence.Options(10, 10, 1, false, NO_BREAKS)))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("repeats itself exactly");
        double[] sawtooth = IntStream.range(0, 300).mapToDouble(i -> i % 20).toArray();
        assertThatThrownBy(() ->
                        Divergence.curve(embed(sawtooth, 3, 5), new Divergence.Options(10, 10, 1, false, NO_BREAKS)))
                .isInstanceOf(Undefined.class)
                .hasMessageContaining("repeats itself exactly");
    }
}
