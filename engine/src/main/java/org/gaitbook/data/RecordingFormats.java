package org.gaitbook.data;

import java.util.List;
import java.util.Optional;

/** Every format that is known by its content. A file of none of them is taken for a plain table. */
public final class RecordingFormats {

    private static final List<RecordingFormat> ALL = List.of(new SensorTable());

    private RecordingFormats() {}

    /** What the file holds, unless it is a plain table. */
    public static Optional<StoredRecording> read(DataFolder.Content content) {
        return ALL.stream()
                .filter(format -> format.recognises(content))
                .findFirst()
                .map(format -> format.read(content));
    }
}
