package org.gaitbook.recording;

/** The left or right foot. */
public enum Side {
    LEFT,
    RIGHT
}
