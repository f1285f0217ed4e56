package org.gaitbook.data.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gaitbook.recording.Side;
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
    void trcHeadersMayBePadded() {
        String table = "Frame#\tTime\tHEEL\n\t\tX1\tY1\tZ1\n1\t0\t1\t2\t3\n";
        String keys = "PathFileType\t4\nDataRate\tCameraRate\tNumFrames\tNumMarkers\tUnits\n";
        for (String header : List.of(
                keys + " 60\t\t 60\t\t 1\t\t 1\t\t mm\n",
                keys + "\t60  60  1  1  mm\n",
                keys + "60\t\t1\t1\tmm\n",
                keys.replace("\t", "\t\t") + "60\t60\t1\t1\tmm\n",
                keys.replace("\t", "  ") + "60 60 1 1 mm\n")) {
            StoredRecording read = Samples.read(header + table);
            assertThat(Samples.channel(read, "HEEL.x").unit()).contains("mm");
            assertThat(Samples.channel(read, "HEEL.x").rateHz()).hasValue(60);
            assertThat(read.remarks()).isEmpty();
        }
    }

    @Test
    void openSimStatesTheUnitOfItsRotationsOnly() {
        String table = "\nendheader\ntime\tknee\tpelvis_tx\n0\t1\t2\n1\t1\t2\n";
        assertThat(Samples.read("inDegrees=no" + table).angleUnit()).contains("rad");
        assertThat(Samples.read("Angles are in degrees." + table).angleUnit()).contains("deg");
        assertThat(Samples.read("version=1" + table).angleUnit()).isEmpty();
        assertThat(Samples.channel(Samples.read("inDegrees=yes" + table), "pelvis_tx")
                        .unit())
                .isEmpty();
    }

    private static final String HEEL = "Trajectories\n100\n,,S:LHEE\nFrame,Sub Frame,Z\n,,mm\n1,0,5\n2,0,6\n3,0,7\n";

    @Test
    void viconPassesOverUnknownSectionsButNotStrayLines() {
        String other = "Gait Cycle Parameters\n100\nSubject,Context,Name,Value,Units\n"
                + "S,Left,Cadence,109,steps/min\n".repeat(1000) + "\n";
        for (String file :
                List.of(other + HEEL, HEEL + "\n" + other, HEEL + other, other.replace("100\n", "") + HEEL)) {
            StoredRecording read = Samples.read(file);
            assertThat(Samples.channel(read, "LHEE.z").values()).containsExactly(5, 6, 7);
            assertThat(read.remarks().toString()).contains("not read: Gait Cycle Parameters");
        }
        assertThatThrownBy(() -> Samples.read(HEEL.replace("2,0,6", "stumble\n2,0,6")))
                .hasMessageContaining("trial:7: this line is neither");
        assertThatThrownBy(() -> Samples.read(HEEL.replace("Frame,Sub", "Note\nFrame,Sub") + HEEL))
                .hasMessageContaining("trial:4: ");
    }

    @Test
    void viconMayBeQuotedOrInCapitals() {
        for (String file :
                List.of(HEEL.replaceAll("[^,\n]+", "\"$0\""), HEEL.replace("Frame,Sub Frame", "FRAME,SUB FRAME"))) {
            assertThat(Samples.channel(Samples.read(file), "LHEE.z").values()).containsExactly(5, 6, 7);
        }
    }

    @Test
    void viconTakesAnEmptyFrameAsMissing() {
        assertThat(Samples.channel(Samples.read(HEEL.replace("2,0,6", "2,,")), "LHEE.z")
                        .values())
                .containsExactly(5, Double.NaN, 7);
        String twice = HEEL.replace("1,0,5", "1,0,5\n1,1,5");
        assertThat(Samples.channel(Samples.read(twice.replace("2,0,6", "2,,\n2,,")), "LHEE.z")
                        .values())
                .containsExactly(5, 5, Double.NaN, Double.NaN, 7);
        assertThatThrownBy(() -> Samples.read(twice.replace("2,0,6", "2,,6")))
                .hasMessageContaining("trial:8: this row has no Sub Frame");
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
