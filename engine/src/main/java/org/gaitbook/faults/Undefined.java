package org.gaitbook.faults;

/**
 * A value has no meaning for this input, such as the entropy of a constant signal. The run goes on, and the reason is
 * reported in place of the value, after the words "Not computed: ". Numerics throw this and never return NaN.
 */
public final class Undefined extends RuntimeException {

    private final String reason;

    public Undefined(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
