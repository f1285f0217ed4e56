package org.gaitbook.data.formats;

import java.util.List;
import java.util.Optional;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Remark;

/**
 * What a file holds, as it is stored, whatever its format.
 *
 * @param format its name for a reader, such as "C3D"
 * @param events those that the file itself has
 * @param angleUnit deg or rad, if the file states one unit for all its rotations but not which channels they are
 */
public record StoredRecording(
        String format,
        List<StoredChannel> channels,
        List<GivenEvent> events,
        List<Remark> remarks,
        Optional<Rows> rows,
        Optional<String> angleUnit) {

    /**
     * The rows of a text table.
     *
     * @param lines the line of each
     * @param packets the number that the sensor gave each, which shows lost samples even where the rate is unknown
     */
    public record Rows(int[] lines, Optional<double[]> packets) {}

    public StoredRecording(String format, List<StoredChannel> channels, List<GivenEvent> events, List<Remark> remarks) {
        this(format, channels, events, remarks, Optional.empty());
    }

    public StoredRecording(
            String format,
            List<StoredChannel> channels,
            List<GivenEvent> events,
            List<Remark> remarks,
            Optional<Rows> rows) {
        this(format, channels, events, remarks, rows, Optional.empty());
    }

    public StoredRecording withAngleUnit(Optional<String> unit) {
        return new StoredRecording(format, channels, events, remarks, rows, unit);
    }
}
