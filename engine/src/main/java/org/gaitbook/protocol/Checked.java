package org.gaitbook.protocol;

/** A protocol record that validates its keys against each other, as soon as it has been read. */
public interface Checked {

    void check(Faults faults);
}
