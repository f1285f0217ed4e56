package org.gaitbook.analyses.comparisons;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Citations;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.LevelPlot;
import org.gaitbook.analyses.LevelValues;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.protocol.Tense;
import org.gaitbook.stats.Alternative;
import org.gaitbook.stats.Attempt;
import org.gaitbook.stats.Correction;

/**
 * What the tests of two levels share: every pair of a factor's levels, the correction for their number, and the figure.
 * A paired comparison uses everyone who has both its values.
 */
record Pairwise(String factor, boolean paired, Alternative alternative, Correction correction) {

    static final String ALTERNATIVE =
            "greater or less tests only whether the later level is higher, or lower, than the earlier.";
    static final String CORRECTION = "The correction for the number of pairs of levels: none, bonferroni or holm.";

    /** Two levels with their values; if paired, one participant at each index. */
    record Pair(Cell earlier, Cell later, double[] first, double[] second) {

        Term term() {
            return Term.contrast(earlier, later);
        }
    }

    void check(Faults faults) {
        faults.addIf(
                correction == Correction.TUKEY,
                "correction",
                "Tukey's correction belongs to an analysis of variance. Write holm or bonferroni, or use an anova's 'posthoc'");
    }

    Layout table(String caption, List<Statistic> shown, String note) {
        List<Statistic> all = new ArrayList<>(shown);
        all.add(all.indexOf(Statistic.P) + 1, Statistic.P_ADJUSTED);
        return new Layout(
                "",
                caption,
                "Contrast",
                all,
                note + (alternative == Alternative.TWO_SIDED ? "" : " " + hypothesis(Tense.PAST)),
                correction == Correction.NONE
                        ? ""
                        : "Adjusted p values have " + correctionWords()
                                + " for the pairs of one outcome in one stratum; intervals have none.");
    }

    String hypothesis(Tense tense) {
        return DifferenceTest.hypothesis(alternative, "the later level", "the earlier", tense);
    }

    String methods(Tense tense) {
        return correction == Correction.NONE
                ? "Each pair of levels " + tense.was()
                        + " tested by itself, with no correction for the number of tests."
                : "Every pair of levels " + tense.was() + " tested, with " + correctionWords()
                        + Citations.of(correction) + " of the p values for the number of pairs.";
    }

    private String correctionWords() {
        return Words.capital(Scalars.word(correction)) + "'s correction";
    }

    void analyse(
            AnalysisData sample,
            FindingBuilder builder,
            Layout table,
            LevelPlot.Centre centre,
            Function<Pair, DifferenceTest> test) {
        LevelValues data = LevelValues.of(sample, factor);
        List<String> incomplete =
                sample.complete(paired ? List.of(factor) : List.of()).leftOut();
        builder.leftOut(incomplete);
        if (paired && data.levels().size() > 2 && !incomplete.isEmpty()) {
            builder.note("A participant is left out only of the pairs for which a value is missing.");
        }
        List<Pair> pairs = pairs(data);
        List<Attempt<DifferenceTest>> verdicts =
                pairs.stream().map(pair -> Attempt.of(() -> test.apply(pair))).toList();
        double[] adjusted = correction.adjust(verdicts.stream()
                .flatMap(each -> each.optional().stream())
                .mapToDouble(DifferenceTest::p)
                .toArray());
        int tested = 0;
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            Optional<String> whyNot = verdicts.get(i).whyNot();
            if (whyNot.isPresent()) {
                builder.notComputed(table, pair.term(), whyNot.get());
            } else {
                write(builder, table, pair, verdicts.get(i).get(), adjusted[tested++], adjusted.length, sample.alpha());
            }
        }
        if (tested > 0) {
            if (tested < pairs.size() && correction != Correction.NONE) {
                builder.note("The correction is for the " + Words.count(tested, "pair") + " that could be tested.");
            }
            new LevelPlot(sample, factor, centre).draw(builder, paired ? data.withAtLeast(2) : data, paired);
        }
    }

    private List<Pair> pairs(LevelValues data) {
        List<Pair> pairs = new ArrayList<>();
        List<Cell> levels = data.levels();
        for (int i = 0; i < levels.size(); i++) {
            Cell earlier = levels.get(i);
            for (Cell later : levels.subList(i + 1, levels.size())) {
                LevelValues used = paired ? data.having(List.of(earlier, later)) : data;
                pairs.add(new Pair(earlier, later, used.at(earlier), used.at(later)));
            }
        }
        return pairs;
    }

    private void write(
            FindingBuilder builder,
            Layout table,
            Pair pair,
            DifferenceTest verdict,
            double adjusted,
            int pairs,
            double alpha) {
        int earlier = pair.first().length;
        int later = pair.second().length;
        FindingBuilder.Entry row = builder.row(table, pair.term()).put(Statistic.N, paired ? later : earlier + later);
        verdict.numbers().accept(row);
        row.put(Statistic.P, verdict.p());
        if (correction != Correction.NONE) {
            row.put(Statistic.P_ADJUSTED, adjusted);
        }
        builder.compared(pair.earlier(), pair.later(), adjusted);
        String p = DifferenceTest.sided(alternative)
                + (correction == Correction.NONE || pairs == 1 ? "" : "adjusted ")
                + Digits.pEquals(adjusted);
        verdict.tell(
                builder,
                adjusted < alpha,
                p,
                paired ? "" + later : later + " and " + earlier,
                pair.later().words(),
                pair.earlier().words());
    }
}
