package org.gaitbook.settings;

import java.nio.file.Path;

/**
 * Where finished work is kept between runs.
 *
 * @param limitMb the size to which the folder is cut back, in megabytes of a million bytes
 */
public record CacheSettings(Path folder, int limitMb) {

    public static CacheSettings defaults() {
        return new CacheSettings(Settings.userFolder(System.getenv(), "XDG_CACHE_HOME", ".cache"), 1000);
    }
}
