package org.gaitbook.analyses.comparisons;

import java.util.List;
import org.gaitbook.protocol.Key;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.Correction;

/** The protocol keys shared by the t tests between levels. */
public record TTestKeys(
        @Key(value = Pairwise.ALTERNATIVE, otherwise = "two_sided")
        Alternative alternative,

        @Key(value = TTestReport.EQUIVALENCE, otherwise = "[]")
        List<Double> equivalence,

        @Key(value = Pairwise.CORRECTION, otherwise = "none")
        Correction correction) {}
