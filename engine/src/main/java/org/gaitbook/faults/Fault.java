package org.gaitbook.faults;

/** One error in the user's input. The message says what is wrong and what to do. */
public record Fault(Location location, String message) {

    @Override
    public String toString() {
        return location + ": " + message;
    }
}
