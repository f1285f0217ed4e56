package org.gaitbook.recording;

/** A channel that was brought from the rate at which it was recorded to another. */
public record Resampling(String channel, double fromHz, double toHz) {

    /** Whether the rate fell, so that the channel had to be filtered against aliasing first. */
    public boolean lowersRate() {
        return toHz < fromHz;
    }
}
