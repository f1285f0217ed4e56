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

/** Compares independent groups of equal variance; with more than two levels, every pair. */
@Type(name = "student_t", meaning = "Student's t test between the levels of a group factor.")
public record StudentT(
        @Key(value = "The groups to compare.", refers = Refers.GROUP)
        String factor,

        @Key(value = Pairwise.ALTERNATIVE, otherwise = "two_sided")
        Alternative alternative,

        @Key(value = TTestReport.EQUIVALENCE, otherwise = "[]")
        List<Double> equivalence,

        @Key(value = Pairwise.CORRECTION, otherwise = "none")
        Correction correction)
        implements Analysis, Checked {

    private Pairwise pairs() {
        return new Pairwise(factor, false, alternative, correction);
    }

    private TTestReport report() {
        return new TTestReport("d", alternative, equivalence);
    }

    @Override
    public void check(Faults faults) {
        pairs().check(faults);
        report().check(faults);
    }

    @Override
    public String label() {
        return "Student's t test of " + (equivalence.isEmpty() ? "" : "equivalence across ") + Words.spaced(factor);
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
        return List.of(report().table(pairs(), "Student's t tests"));
    }

    @Override
    public void analyse(Sample sample, Notebook notebook) {
        report().analyse(
                        pairs(),
                        sample,
                        notebook,
                        layouts().get(0),
                        (tests, pair) -> tests.student(pair.first(), pair.second()));
    }

    @Override
    public String methods() {
        return "The levels of " + Words.spaced(factor)
                + " were compared with Student's t test, with Cohen's d over the pooled SD as the effect size "
                + Sources.COHEN + ". "
                + report().methods(pairs().hypothesis()) + " " + pairs().methods();
    }
}
