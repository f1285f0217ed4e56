package org.gaitbook.analyses;

import java.util.List;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.TTests;

/** Compares independent groups without assuming equal variances; with more than two levels, every pair. */
@Type(name = "welch_t", meaning = "Welch's t test between the levels of a group factor.")
public record WelchT(
        @Key(value = "The groups to compare.", refers = Refers.GROUP)
        String factor) implements Analysis {

    private static final Statistic D = new Statistic("cohens_d", "d", Statistic.Format.TEST);
    private static final Layout TABLE = new Layout(
            "",
            "Welch's t tests",
            "Contrast",
            List.of(
                    Statistic.N,
                    Statistic.ESTIMATE,
                    Statistic.CI_LOW,
                    Statistic.CI_HIGH,
                    Statistic.T,
                    Statistic.DF,
                    Statistic.P,
                    D),
            "d is Cohen's d.");

    @Override
    public String label() {
        return "Welch's t test of " + Words.spaced(factor);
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
        return List.of(TABLE);
    }

    @Override
    public void analyse(Sample sample, Notebook notebook) {
        Sample.Complete data = sample.complete(List.of());
        notebook.leftOut(data.leftOut());
        List<Cell> groups = sample.cells(factors());
        for (int i = 0; i < groups.size(); i++) {
            for (Cell later : groups.subList(i + 1, groups.size())) {
                try {
                    compare(sample, data, groups.get(i), later, notebook);
                } catch (Undefined e) {
                    notebook.notComputed(TABLE, Term.contrast(groups.get(i), later), e.reason());
                }
            }
        }
    }

    private static void compare(Sample sample, Sample.Complete data, Cell earlier, Cell later, Notebook notebook) {
        double[] a = values(data, earlier);
        double[] b = values(data, later);
        TTests.Result result = new TTests(Alternative.TWO_SIDED, sample.confidence()).welch(a, b);
        Term term = Term.contrast(earlier, later);
        notebook.row(TABLE, term)
                .put(Statistic.N, a.length + b.length)
                .put(Statistic.ESTIMATE, result.estimate())
                .put(Statistic.SE, result.se())
                .put(result.interval())
                .put(Statistic.T, result.t())
                .put(Statistic.DF, result.df())
                .put(Statistic.P, result.p())
                .put(D, result.cohensD().value());
        notebook.compared(earlier, later, result.p());
        notebook.say("The difference " + term.words() + " was " + sample.text(result.estimate()) + sample.unit() + ", "
                + sample.text(result.interval()) + ", t(" + Digits.brief(result.df()) + ") = "
                + Digits.fixed(result.t(), 2)
                + ", " + Digits.pEquals(result.p()) + ", d = "
                + Digits.fixed(result.cohensD().value(), 2) + ", n = "
                + b.length + " and " + a.length + ".");
        if (result.p() < sample.alpha()) {
            notebook.headline(later.words() + (result.estimate() > 0 ? " higher than " : " lower than ")
                    + earlier.words() + " (" + Digits.pEquals(result.p()) + ")");
        }
    }

    private static double[] values(Sample.Complete data, Cell group) {
        return data.cases().stream()
                .filter(each -> each.participant().groups().within(group))
                .mapToDouble(each -> each.values()[0])
                .toArray();
    }

    @Override
    public String methods() {
        return "The levels of " + Words.spaced(factor) + " were compared with Welch's two-sided t test, with Cohen's d"
                + " over the root mean of the two variances as the effect size. Each pair of levels was tested by itself, with no"
                + " correction for the number of tests.";
    }
}
