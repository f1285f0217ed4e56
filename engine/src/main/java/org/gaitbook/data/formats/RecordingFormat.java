package org.gaitbook.data.formats;

import org.gaitbook.data.text.DataFolder;

/**
 * A file format that is recognised by its content, and states the rates and units that a plain table leaves to the
 * protocol. To add one, write a public class and list it in this interface's file under {@code META-INF/services}.
 */
public interface RecordingFormat {

    /** Whether the file is of this kind. This looks only at its beginning, and never throws. */
    boolean recognises(DataFolder.Content content);

    /**
     * Reads a file that it recognises.
     *
     * @throws Refusal if the file is damaged or beyond a limit
     */
    StoredRecording read(DataFolder.Content content);
}
