package org.gaitbook.protocol;

/** A piece of text is not the value that was wanted. The reader adds the key, file and line. */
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
