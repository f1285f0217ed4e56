package org.gaitbook.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.SeededRandom;

/** Random numbers that depend only on the seed and on what they are for, not on the order of the work. */
record RandomDraws(int seed, String purpose, int repeat) {

    RandomDraws(int seed, String purpose) {
        this(seed, purpose, 0);
    }

    /** A person's draws for one recording, which differ from repeat to repeat. */
    RandomDraws in(Cell cell) {
        return of(cell.stratum() + (repeat == 0 ? "" : "/repeat " + repeat));
    }

    RandomDraws of(String part) {
        return new RandomDraws(seed, purpose + "/" + part, repeat);
    }

    UniformRandomProvider random() {
        return SeededRandom.of(seed + purpose);
    }

    double normal() {
        return ZigguratSampler.NormalizedGaussian.of(random()).sample();
    }

    /** A factor around 1 whose logarithm has this SD. */
    double factor(double spread) {
        return StrictMath.exp(spread * normal());
    }
}
