package org.gaitbook.data.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gaitbook.data.Side;
import org.gaitbook.data.StoredChannel;
import org.gaitbook.data.StoredRecording;
import org.junit.jupiter.api.Test;

class MocapTextTest {

    @Test
    void trcKeepsMarkersInTheirColumnsAcrossGaps() {
        for (byte[] file : List.of(
                Samples.bytes(Samples.TRC),
                Samples.bytes(Samples.TRC.replace("\t9", "\t9\t\t\t\t10\t11\t12")),
                Samples.TRC.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16),
                Samples.bytes(Samples.TRC.replace('\t', ';').replaceAll("([0-9])\\.", "$1,")))) {
            StoredRecording read = Samples.read(file);
            StoredChannel left = Samples.channel(read, "L.Heel.y");
            assertThat(left.values()).containsExactly(2.5, Double.NaN, Double.NaN);
            assertThat(Samples.channel(read, "R.Heel.x").values()).containsExactly(4, 7, Double.NaN);
            assertThat(left.rateHz()).hasValue(150);
            assertThat(left.unit()).contains("mm");
            assertThat(left.seconds()).isEmpty();
        }
    }

    @Test
    void trcTellsOfLostFramesAndAWrongRate() {
        StoredRecording read = Samples.read(Samples.TRC.replace("3\t0.013", "151\t2.000"));
        assertThat(read.channels().get(0).seconds().orElseThrow()).containsExactly(0, 1 / 150.0, 1);
        assertThat(read.remarks().toString()).contains("contradicts its DataRate");
    }

    @Test
    void faultsNameTheirLine() {
        assertThatThrownBy(() -> Samples.read(Samples.TRC.replace("\t8\t", "\t8,000\t")))
                .hasMessageContaining("trial:8: the numbers have commas");
        assertThatThrownBy(() -> Samples.read(Samples.TRC.replace("\t9", "\t9\t10")))
                .hasMessageContaining("trial:8: the row has 9 cells");
        assertThatThrownBy(() -> Samples.read(Samples.TRC.replace("L.Heel", "")))
                .hasMessageContaining("trial:4: ");
        assertThatThrownBy(() -> Samples.read(Samples.MOT.replace("3.5", "x")))
                .hasMessageContaining("trial:7: 'x' in column 2");
        assertThatThrownBy(() -> Samples.read(Samples.MOT.substring(0, Samples.MOT.indexOf("E-05"))))
                .hasMessageContaining("trial:7: the file is cut off");
    }

    @Test
    void openSimHasARateOnlyWhereItsTimesAreEven() {
        for (String separator : List.of("\t", ",", " ")) {
            StoredChannel hip = Samples.channel(Samples.read(Samples.MOT.replace("\t", separator)), "hip");
            assertThat(hip.values()).containsExactly(-2, Double.NaN, 1e-5, 0);
            assertThat(hip.rateHz()).hasValue(60);
        }
        StoredChannel uneven = Samples.channel(Samples.read(Samples.MOT.replace("1.050", "1.067")), "knee");
        assertThat(uneven.rateHz()).isEmpty();
        assertThat(uneven.seconds().orElseThrow()).containsExactly(1, 1.017, 1.033, 1.067);
    }

    @Test
    void viconHasARatePerSectionAndEventsFromItsFirstFrame() {
        StoredRecording read = Samples.read("\uFEFF" + Samples.VICON);
        StoredChannel force = Samples.channel(read, "Plate - Force.Fz");
        assertThat(force.values()).containsExactly(10, 20, 30, 40);
        assertThat(force.rateHz()).hasValue(200);
        assertThat(force.seconds()).isEmpty();
        assertThat(force.unit()).contains("N");
        assertThat(Samples.channel(read, "LHEE.z").values()).containsExactly(3, 4);
        assertThat(Samples.channel(read, "Box:top.x").values()).containsExactly(7, Double.NaN);
        assertThat(read.events()).singleElement().satisfies(event -> {
            assertThat(event.time()).isCloseTo(0.01, within(1e-12));
            assertThat(event.side()).contains(Side.LEFT);
        });
    }
}
