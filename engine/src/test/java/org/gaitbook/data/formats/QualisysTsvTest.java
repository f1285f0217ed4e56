package org.gaitbook.data.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The files are made up, and the expected values are read off them. */
class QualisysTsvTest {

    private static final String HEADER = "NO_OF_FRAMES\t3\nFREQUENCY\t200\nDATA_INCLUDED\t3D\n"
            + "EVENT\tLHS\t203\t1.010\nMARKER_NAMES\tHEEL\nTRAJECTORY_TYPES\tMeasured\n";
    private static final String NAMES = "HEEL X\tHEEL Y\tHEEL Z\t\n";
    private static final String BARE = "NULL\tNULL\tNULL\n0.000\t0.000\t0.000\n1.5\t0\t3.5\n";
    private static final String TIMED = "201\t1.000\tNULL\tNULL\tNULL\n202\t1.005\t0\t0\t0\n203\t1.010\t1.5\t0\t3.5\n";

    @Test
    void markersAreTheSameInEveryLayout() {
        for (String table : List.of(BARE, NAMES + BARE, TIMED, "Frame\tTime\t" + NAMES + TIMED)) {
            StoredChannel heel = Samples.channel(Samples.read(HEADER + table), "HEEL Z");
            assertThat(heel.values()).containsExactly(Double.NaN, Double.NaN, 3.5);
            assertThat(heel.rateHz()).hasValue(200);
            assertThat(heel.unit()).contains("mm");
        }
    }

    @Test
    void eventsCountFromTheFirstRowAndAnUnknownStartIsTold() {
        StoredRecording timed = Samples.read(HEADER + TIMED);
        assertThat(timed.events().get(0).time()).isCloseTo(0.01, within(1e-9));
        assertThat(timed.remarks().toString()).doesNotContain("first frame");
        assertThat(Samples.read(HEADER.replace("203\t1.010", "3\t0.010") + BARE)
                        .remarks()
                        .toString())
                .contains("does not tell its first frame");
    }

    @Test
    void analogAndForceKeepTheirZerosAndColumnNumbers() {
        String header = "NO_OF_SAMPLES\t1\nFREQUENCY\t1000\nDATA_INCLUDED\t";
        StoredRecording force = Samples.read(header + "Force\n1\t0\t0\t0\t700\t0\t0\t0\t0\t0\t0\n");
        assertThat(force.channels().get(4).name()).isEqualTo("Force_Z");
        assertThat(force.channels().get(4).unit()).contains("N");
        assertThat(Samples.channel(force, "COP_X").values()).containsExactly(0);
        String analog = header + "Analog\nCHANNEL_NAMES\tTA\tSOL\n";
        for (String table : List.of("1\t2\n", "TA\tSOL\n1\t2\n", "SAMPLE\tTIME\tTA\tSOL\n1\t0\t1\t2\n")) {
            assertThat(Samples.channel(Samples.read(analog + table), "SOL").values())
                    .containsExactly(2);
        }
        assertThatThrownBy(() -> Samples.read(analog + "1\t2\t3\n"))
                .hasMessageContaining("trial:5: the row has 3 cells");
    }
}
