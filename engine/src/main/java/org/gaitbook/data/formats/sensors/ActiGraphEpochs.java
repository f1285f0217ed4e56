package org.gaitbook.data.formats.sensors;

import org.gaitbook.data.formats.RecordingFormat;
import org.gaitbook.data.formats.StoredRecording;
import org.gaitbook.data.text.ActiGraphHeader;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.TextDecoder;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/** ActiLife's export of activity counts, which is recognised only to be refused. Its raw export is a plain table. */
public final class ActiGraphEpochs implements RecordingFormat {

    @Override
    public boolean recognises(DataFolder.Content content) {
        return ActiGraphHeader.tellsOfEpochs(TextDecoder.beginning(content.bytes(), SensorExport.BYTES_EXAMINED));
    }

    @Override
    public StoredRecording read(DataFolder.Content content) {
        throw Refusal.data(
                Location.of(content.file()),
                "this ActiGraph file holds epoch counts, not acceleration, and no stride can be found in them. Export the raw data from ActiLife instead");
    }
}
