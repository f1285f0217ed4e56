package org.gaitbook.simulation;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.gaitbook.data.DataFolder;

/** Random numbers that depend only on the seed and on what they are for, not on the order of the work. */
record Chance(int seed, String purpose) {

    Chance of(String part) {
        return new Chance(seed, purpose + "/" + part);
    }

    UniformRandomProvider random() {
        String hash = DataFolder.sha256((seed + purpose).getBytes(StandardCharsets.UTF_8));
        return RandomSource.XO_SHI_RO_256_PP.create(HexFormat.of().parseHex(hash));
    }

    double normal() {
        return ZigguratSampler.NormalizedGaussian.of(random()).sample();
    }

    /** A factor around 1 whose logarithm has this SD. */
    double factor(double spread) {
        return StrictMath.exp(spread * normal());
    }
}
