package org.gaitbook.stats;

import org.gaitbook.faults.Undefined;

/** A test's power, which rises with the sample size. */
public interface PowerCurve {

    int MOST_PARTICIPANTS = 1_000_000;

    /** The power with n pairs, or n in each group; n is at least 2. */
    double at(int n);

    /** The smallest n that reaches this power. */
    default int sampleSize(double power) {
        int tooFew = 1;
        int enough = 2;
        while (at(enough) < power) {
            if (enough == MOST_PARTICIPANTS) {
                throw new Undefined("the effect is so small that more than a million participants would be needed");
            }
            tooFew = enough;
            enough = Math.min(MOST_PARTICIPANTS, 2 * enough);
        }
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) / 2;
            if (at(middle) < power) {
                tooFew = middle;
            } else {
                enough = middle;
            }
        }
        return enough;
    }
}
