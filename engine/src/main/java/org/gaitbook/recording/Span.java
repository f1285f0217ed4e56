package org.gaitbook.recording;

/** The samples from {@code start} up to, not including, {@code end}, numbered from the recording's first row. */
public record Span(int start, int end) {

    public int length() {
        return end - start;
    }

    public boolean contains(int sample) {
        return start <= sample && sample < end;
    }

    public boolean overlaps(Span other) {
        return start < other.end && other.start < end;
    }
}
