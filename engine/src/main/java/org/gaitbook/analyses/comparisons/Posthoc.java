package org.gaitbook.analyses.comparisons;

import java.util.ArrayList;
import java.util.List;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Citations;
import org.gaitbook.analyses.FactorCoding;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.PosthocTable;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.stats.Correction;
import org.gaitbook.stats.anova.PosthocComparisons;
import org.gaitbook.stats.anova.PosthocComparisons.ErrorTerm;
import org.gaitbook.stats.anova.RepeatedMeasuresAnova;

/** The comparisons that follow an ANOVA. They are made whether or not its terms are significant. */
public record Posthoc(
        @Key(value = "The factors whose cells are compared, every pair.", refers = Refers.FACTOR, shorthand = true)
        List<String> compare,

        @Key(value = "The correction for the number of pairs.", otherwise = "holm")
        Correction correction,

        @Key(
                value =
                        "multivariate takes each pair's error from the conditions that it compares, pooled over any groups, as R's emmeans; pooled uses the ANOVA's mean"
                                + " squares, as Statistica.",
                otherwise = "multivariate")
        ErrorTerm error) {

    Layout table() {
        return PosthocTable.of("Post-hoc comparisons", correction);
    }

    void run(RepeatedMeasuresAnova model, List<String> modelFactors, AnalysisData sample, FindingBuilder builder) {
        FactorCoding coding = new FactorCoding(sample, compare);
        List<String> differences = new ArrayList<>();
        int tested = 0;
        for (PosthocComparisons.Comparison pair : new PosthocComparisons(correction, error, sample.confidence())
                .compare(model, compare.stream().map(modelFactors::indexOf).toList())) {
            Cell earlier = coding.cell(pair.earlier());
            Cell later = coding.cell(pair.later());
            Term term = Term.contrast(earlier, later);
            builder.row(table(), term)
                    .follows(effects(earlier, later, modelFactors))
                    .put(Statistic.ESTIMATE, pair.estimate())
                    .attempt("Test", row -> {
                        PosthocComparisons.Inference test = pair.test().get();
                        row.put(Statistic.SE, test.se())
                                .put(Statistic.DF, test.df())
                                .put(Statistic.T, test.t())
                                .put(Statistic.P, test.p())
                                .put(Statistic.P_ADJUSTED, test.pAdjusted())
                                .put(test.interval());
                        builder.compared(earlier, later, test.pAdjusted());
                        if (test.pAdjusted() < sample.alpha()) {
                            differences.add(term.words() + ": " + sample.text(pair.estimate()) + sample.unit() + " ("
                                    + Digits.pEquals(test.pAdjusted()) + ")");
                        }
                    });
            tested += pair.test().optional().isPresent() ? 1 : 0;
        }
        if (tested == 0) {
            builder.say("Post hoc, no pair could be tested.");
            return;
        }
        builder.say("Post hoc, " + (differences.isEmpty() ? "none" : "" + differences.size()) + " of "
                + Words.count(tested, "pair") + " differed"
                + (differences.isEmpty() ? "." : ". " + Words.capital(String.join("; ", differences)) + "."));
    }

    /** The effects of the compared factors that can make these two cells differ. */
    private List<Term> effects(Cell earlier, Cell later, List<String> modelFactors) {
        return Term.effects(modelFactors.stream().filter(compare::contains).toList()).stream()
                .filter(effect -> !earlier.only(effect).equals(later.only(effect)))
                .map(Term::effect)
                .toList();
    }

    String methods(Tense tense) {
        return "All pairs of " + Term.effect(compare).words() + (compare.size() > 1 ? " cells" : " levels")
                + " " + tense.were() + " compared post hoc, with "
                + (error == ErrorTerm.POOLED
                        ? "the pooled error of the analysis of variance"
                        : "each pair's error from the conditions that it compares, pooled over any groups,")
                + " and " + PosthocTable.words(correction) + Citations.of(correction) + " for their number.";
    }
}
