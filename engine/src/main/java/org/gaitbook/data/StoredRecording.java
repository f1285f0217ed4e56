package org.gaitbook.data;

import java.util.List;

/**
 * What a file holds, as it is stored, whatever its format.
 *
 * @param format its name for a reader, such as "C3D"
 * @param events those that the file itself has
 */
public record StoredRecording(
        String format, List<StoredChannel> channels, List<GivenEvent> events, List<Remark> remarks) {}
