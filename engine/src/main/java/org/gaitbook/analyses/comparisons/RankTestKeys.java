package org.gaitbook.analyses.comparisons;

import org.gaitbook.protocol.Key;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.Correction;

/** The protocol keys shared by the rank tests of two levels. */
public record RankTestKeys(
        @Key(value = Pairwise.ALTERNATIVE, otherwise = "two_sided")
        Alternative alternative,

        @Key(value = Pairwise.CORRECTION, otherwise = "none")
        Correction correction) {}
