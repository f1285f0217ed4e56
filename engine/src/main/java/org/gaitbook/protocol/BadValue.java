package org.gaitbook.protocol;

/** Thrown when text cannot be parsed as the expected kind of value. The caller adds the key, file and line. */
public final class BadValue extends RuntimeException {

    private final String reason;

    public BadValue(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
