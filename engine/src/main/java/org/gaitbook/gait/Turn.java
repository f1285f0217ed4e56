package org.gaitbook.gait;

/** The samples from {@code start} up to, not including, {@code end} during which the walker turns. */
public record Turn(int start, int end) {

    public Turn {
        if (start < 0 || end <= start) {
            throw new IllegalArgumentException("A turn must end after it starts");
        }
    }
}
