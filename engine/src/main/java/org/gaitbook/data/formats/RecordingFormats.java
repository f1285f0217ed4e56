package org.gaitbook.data.formats;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.ForeignFormat;

/**
 * The formats that are known by their content, tried in the order of their {@link ServiceLoader} file. A file of none of
 * them is taken for a plain table.
 */
public final class RecordingFormats {

    private static final List<RecordingFormat> ALL =
            ServiceLoader.load(RecordingFormat.class, RecordingFormat.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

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
