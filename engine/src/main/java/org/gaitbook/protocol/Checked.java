package org.gaitbook.protocol;

/** A record whose keys must agree with each other. It is asked as soon as it has been read. */
public interface Checked {

    void check(Faults faults);
}
