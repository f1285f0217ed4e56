package org.gaitbook.report;

import org.gaitbook.protocol.Scalars;

/** A kind of reader, such as an ethics board or a funder, who gets a separate report beside the full one. */
public enum Audience {
    ETHICS,
    GRANT;

    /** Its name on the command line, and that of its files. */
    public String word() {
        return Scalars.word(this);
    }
}
