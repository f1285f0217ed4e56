package org.gaitbook.faults;

import java.nio.file.Path;
import java.util.Comparator;

/**
 * A place in a user's file.
 *
 * @param line counted from 1, or 0 for the file as a whole
 */
public record Location(String file, int line) implements Comparable<Location> {

    public static Location of(Path file) {
        return at(file, 0);
    }

    public static Location at(Path file, int line) {
        return new Location(file.normalize().toString(), line);
    }

    @Override
    public int compareTo(Location other) {
        return Comparator.comparing(Location::file)
                .thenComparingInt(Location::line)
                .compare(this, other);
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
