package org.gaitbook.data;

import java.util.List;
import java.util.Optional;
import org.gaitbook.data.formats.C3d;
import org.gaitbook.data.formats.Matlab;
import org.gaitbook.data.formats.OpenSimStorage;
import org.gaitbook.data.formats.Trc;
import org.gaitbook.data.formats.ViconCsv;

/** Every format that is known by its content. A file of none of them is taken for a plain table. */
public final class RecordingFormats {

    private static final List<RecordingFormat> ALL = List.of(
            new C3d(),
            new Matlab(),
            new Trc(),
            new OpenSimStorage(),
            new ViconCsv(),
            new TrignoDiscover(),
            new SensorTable());

    private RecordingFormats() {}

    /** What the file holds, unless it is a plain table. */
    public static Optional<StoredRecording> read(DataFolder.Content content) {
        return ALL.stream()
                .filter(format -> format.recognises(content))
                .findFirst()
                .map(format -> format.read(content));
    }
}
