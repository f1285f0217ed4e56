package org.gaitbook.draft;

import java.nio.file.Path;
import java.util.List;

/**
 * How a folder's recordings are found, and whose they are.
 *
 * @param key {@code files} or {@code table}
 * @param value the pattern, or the table's name
 */
record Arrangement(String key, String value, List<Path> files, Roles roles) {}
