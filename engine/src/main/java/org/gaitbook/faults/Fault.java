package org.gaitbook.faults;

/** One thing that the user must mend. The message says what is wrong and what to do. */
public record Fault(Location location, String message) {

    @Override
    public String toString() {
        return location + ": " + message;
    }
}
