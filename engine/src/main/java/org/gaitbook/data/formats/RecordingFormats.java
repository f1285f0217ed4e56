package org.gaitbook.data.formats;

import java.util.List;
import java.util.Optional;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.ForeignFormat;

/** Every format that is known by its content. A file of none of them is taken for a plain table. */
public final class RecordingFormats {

    private static final List<RecordingFormat> ALL = List.of(
            new C3d(),
            new Matlab(),
            new Trc(),
            new OpenSimStorage(),
            new ViconCsv(),
            new QualisysTsv(),
            new TrignoDiscover(),
            new SensorTable());

    private RecordingFormats() {}

    /** What the file holds, unless it is a plain table. */
    public static Optional<StoredRecording> read(DataFolder.Content content) {
        ForeignFormat.refuse(content);
        return ALL.stream()
                .filter(format -> format.recognises(content))
                .findFirst()
                .map(format -> format.read(content));
    }
}
