package org.gaitbook.api;

import java.util.List;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Refusal;

/** The protocol or its data cannot be used. */
public final class GaitbookException extends RuntimeException {

    private final List<String> faults;
    private final boolean inProtocol;

    GaitbookException(Refusal refusal) {
        super(refusal.getMessage());
        faults = refusal.faults().stream().map(Fault::toString).toList();
        inProtocol = refusal.blame() == Refusal.Cause.PROTOCOL;
    }

    /** Each as {@code file:line: what is wrong, and what to do}. */
    public List<String> faults() {
        return faults;
    }

    /** Whether the protocol or the settings are at fault, rather than the data. */
    public boolean inProtocol() {
        return inProtocol;
    }
}
