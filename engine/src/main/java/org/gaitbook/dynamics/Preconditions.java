package org.gaitbook.dynamics;

import org.gaitbook.faults.Undefined;
import org.gaitbook.signal.Moments;

/** What every nonlinear measure asks of a signal, with the reason when it falls short. */
final class Preconditions {

    private Preconditions() {}

    static void requireLength(double[] x, long needed, String purpose) {
        if (x.length < needed) {
            throw new Undefined("the signal has " + x.length + (x.length == 1 ? " sample" : " samples") + ", and "
                    + purpose + " needs at least " + needed);
        }
    }

    static void requireVariation(double[] x) {
        for (double value : x) {
            if (!Double.isFinite(value)) {
                throw new Undefined("the signal has a blank or infinite sample");
            }
        }
        if (!Moments.varies(x)) {
            throw new Undefined("the signal does not vary");
        }
    }

    static void requireAtLeast(int least, int value, String name) {
        if (value < least) {
            throw new IllegalArgumentException(name + " must be at least " + least + ", not " + value);
        }
    }
}
