package org.gaitbook.recording;

/** A foot. */
public enum Side {
    LEFT,
    RIGHT
}
