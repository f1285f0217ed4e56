package org.gaitbook.report;

import org.gaitbook.protocol.Scalars;

/** A reader who gets a report of their own beside the full one. */
public enum Audience {
    ETHICS,
    GRANT;

    /** Its name on the command line, and that of its files. */
    public String word() {
        return Scalars.word(this);
    }
}
