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

    /** Why a binary file cannot serve where a table is needed, with the remedy. */
    public static String notATable(DataFolder.Content content) {
        if (new Matlab().recognises(content)) {
            return "this is a MATLAB file, which is read only for recordings and strides. Save the table as CSV with writetable";
        }
        return new C3d().recognises(content)
                ? "this is a C3D file, which is read only as a recording. Name it under data.signals, or give a CSV table here"
                : "this is not a text table, nor any format that gaitbook knows. Export it as CSV from the program that made it";
    }

    /** What the file holds, unless it is a plain table. */
    public static Optional<StoredRecording> read(DataFolder.Content content) {
        ForeignFormat.refuse(content);
        return ALL.stream()
                .filter(format -> format.recognises(content))
                .findFirst()
                .map(format -> format.read(content));
    }
}
