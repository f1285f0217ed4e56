package org.gaitbook.protocol;

import java.util.HexFormat;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Random numbers for resampling and simulation: xoshiro256++, started from the SHA-256 of a text. */
public final class SeededRandom {

    private SeededRandom() {}

    /** The text names the seed and what the numbers are for, so that the order of the work changes none of them. */
    public static UniformRandomProvider of(String purpose) {
        return RandomSource.XO_SHI_RO_256_PP.create(HexFormat.of().parseHex(Sha256.of(purpose)));
    }
}
