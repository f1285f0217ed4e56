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

/** Compares conditions within participants; with more than two levels, every pair. */
@Type(name = "paired_t", meaning = "The paired t test between the levels of a condition.")
public record PairedT(
        @Key(value = "The conditions to compare.", refers = Refers.CONDITION)
        String factor,

        @Key(value = Pairwise.ALTERNATIVE, otherwise = "two_sided")
        Alternative alternative,

        @Key(value = TTestReport.EQUIVALENCE, otherwise = "[]")
        List<Double> equivalence,

        @Key(value = Pairwise.CORRECTION, otherwise = "none")
        Correction correction)
        implements Analysis, Checked {

    private Pairwise pairs() {
        return new Pairwise(factor, true, alternative, correction);
    }

    private TTestReport report() {
        return new TTestReport("dz", alternative, equivalence);
    }

    @Override
    public void check(Faults faults) {
        pairs().check(faults);
        report().check(faults);
    }

    @Override
    public String label() {
        return "Paired t test of " + (equivalence.isEmpty() ? "" : "equivalence across ") + Words.spaced(factor);
    }

    @Override
    public List<String> factors() {
        return List.of(factor);
    }

    @Override
    public List<String> compared() {
        return report().compared(factor);
    }

    @Override
    public List<Layout> layouts() {
        return List.of(report().table(pairs(), "Paired t tests"));
    }

    @Override
    public void analyse(Sample sample, Notebook notebook) {
        report().analyse(
                        pairs(),
                        sample,
                        notebook,
                        layouts().get(0),
                        (tests, pair) -> tests.paired(pair.first(), pair.second()));
    }

    @Override
    public String methods() {
        return "The levels of " + Words.spaced(factor)
                + " were compared with the paired t test, with Cohen's dz over the SD of the differences as the effect size "
                + Sources.COHEN + ". "
                + report().methods(pairs().hypothesis()) + " " + pairs().methods();
    }
}
