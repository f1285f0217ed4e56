package org.gaitbook.analyses;

import java.util.List;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.Correction;

/** Compares conditions by the signed ranks of the differences; with more than two levels, every pair. */
@Type(name = "wilcoxon", meaning = "Wilcoxon's signed-rank test between the levels of a condition.")
public record Wilcoxon(
        @Key(value = "The conditions to compare.", refers = Refers.CONDITION)
        String factor,

        @Key(value = Pairwise.ALTERNATIVE, otherwise = "two_sided")
        Alternative alternative,

        @Key(value = Pairwise.CORRECTION, otherwise = "none")
        Correction correction)
        implements Analysis, Checked {

    private Pairwise pairs() {
        return new Pairwise(factor, true, alternative, correction);
    }

    private RankTestReport report() {
        return new RankTestReport("V", pairs());
    }

    @Override
    public void check(Faults faults) {
        pairs().check(faults);
    }

    @Override
    public String label() {
        return "Wilcoxon's signed-rank test of " + Words.spaced(factor);
    }

    @Override
    public List<String> factors() {
        return List.of(factor);
    }

    @Override
    public List<String> compared() {
        return factors();
    }

    @Override
    public List<Layout> layouts() {
        return List.of(report().table("Wilcoxon's signed-rank tests"));
    }

    @Override
    public void analyse(Sample sample, Notebook notebook) {
        report().analyse(sample, notebook, layouts().get(0));
    }

    @Override
    public String methods() {
        return report().methods(
                        "Wilcoxon's signed-rank test " + Sources.WILCOXON + " on the differences that are not zero",
                        "below 50 pairs with no ties or zeros");
    }
}
