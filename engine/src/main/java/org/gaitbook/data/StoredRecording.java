package org.gaitbook.data;

import java.util.List;
import java.util.Optional;

/**
 * What a file holds, as it is stored, whatever its format.
 *
 * @param format its name for a reader, such as "C3D"
 * @param events those that the file itself has
 */
public record StoredRecording(
        String format,
        List<StoredChannel> channels,
        List<GivenEvent> events,
        List<Remark> remarks,
        Optional<Rows> rows) {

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
}
