package org.gaitbook.gait;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Turns are half sine waves of known angle, on a biased gyroscope that swings with each stride. */
class YawTurnsTest {

    @ParameterizedTest
    @CsvSource({"180, 2, 1.0", "-180, 2, 1.0", "-147, 8, 2.0", "90, 1.5, 1.1"})
    void findsTheTurn(double angleDeg, double durationS, double strideS) {
        List<Turn> turns = YawTurns.detect(yaw(angleDeg, durationS, strideS), 100, 45);
        assertThat(turns).hasSize(1);
        assertThat(turns.get(0).start() / 100.0).isCloseTo(20, within(0.6 * strideS));
        assertThat(turns.get(0).end() / 100.0).isCloseTo(20 + durationS, within(0.6 * strideS));
    }

    @Test
    void ignoresSwingBiasAndSmallSwerves() {
        assertThat(YawTurns.detect(yaw(0, 2, 2.2), 100, 45)).isEmpty();
        assertThat(YawTurns.detect(yaw(30, 2, 1), 100, 45)).isEmpty();
        assertThat(YawTurns.detect(new double[0], 100, 45)).isEmpty();
    }

    private static double[] yaw(double angleDeg, double durationS, double strideS) {
        return IntStream.range(0, 6000)
                .mapToDouble(i -> {
                    double phase = (i / 100.0 - 20) / durationS;
                    double turning =
                            phase > 0 && phase < 1 ? angleDeg * Math.PI / 2 / durationS * Math.sin(Math.PI * phase) : 0;
                    return 8 + 25 * Math.sin(2 * Math.PI * i / 100 / strideS) + turning;
                })
                .toArray();
    }
}
