package org.gaitbook.data.formats;

import org.gaitbook.data.text.DataFolder;

/** A kind of file that is known by its content, and states what a plain table leaves to the protocol. */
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
