package org.gaitbook.draft;

import java.nio.file.Path;
import java.util.List;

/**
 * The file pattern or table that lists a folder's recordings, with their participants and factors.
 *
 * @param key {@code files} or {@code table}
 * @param value the pattern, or the table's name
 */
record Arrangement(String key, String value, List<Path> files, Roles roles) {}
