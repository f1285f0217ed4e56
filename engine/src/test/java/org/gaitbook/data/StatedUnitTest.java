package org.gaitbook.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gaitbook.data.formats.StoredChannel;
import org.gaitbook.data.formats.StoredRecording;
import org.gaitbook.faults.Location;
import org.gaitbook.recording.Remark;
import org.junit.jupiter.api.Test;

class StatedUnitTest {

    private static List<Remark> againstRadians(String unit, double scale) {
        StoredChannel column =
                new StoredChannel("q", Optional.empty(), OptionalDouble.of(100), new double[1], Optional.empty());
        StoredRecording recording = new StoredRecording("OpenSim storage", List.of(column), List.of(), List.of())
                .withAngleUnit(Optional.of("rad"));
        ChannelSource channel = new ChannelSource(List.of("q"), unit, scale, false);
        List<Remark> found = new ArrayList<>();
        StatedUnit.of(recording, column, channel)
                .ifPresent(stored -> StatedUnit.compare("q", channel, stored, Location.of(Path.of("a.mot")), found));
        return found;
    }

    /** The scale is 180 / π. */
    @Test
    void aFilesAngleUnitHoldsForRotationsAlone() {
        assertThatThrownBy(() -> againstRadians("deg", 1))
                .hasMessageContaining("'unit: rad', or add 'scale: 57.29578'");
        assertThatThrownBy(() -> againstRadians("deg/s", 1)).hasMessageContaining("'unit: rad/s'");
        assertThat(againstRadians("deg", 57.29578)).isEmpty();
        assertThat(againstRadians("radians", 1)).isEmpty();
        assertThat(againstRadians("m", 1)).isEmpty();
    }
}
