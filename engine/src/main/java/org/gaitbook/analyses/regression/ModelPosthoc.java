package org.gaitbook.analyses.regression;

import java.util.ArrayList;
import java.util.List;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Citations;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.PosthocTable;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Statistic.Format;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.stats.Correction;
import org.gaitbook.stats.regression.LinearFit;
import org.gaitbook.stats.regression.MarginalContrasts;

/** A model's marginal means and their comparisons. They are made whether or not its terms are significant. */
public record ModelPosthoc(
        @Key(value = "The factors whose cells are compared, every pair.", refers = Refers.FACTOR, shorthand = true)
        List<String> compare,

        @Key(value = "The correction for the number of pairs.", otherwise = "holm")
        Correction correction) {

    private static final Statistic MEAN = new Statistic("marginal_mean", "Marginal mean", Format.MEASURE);
    private static final Citation SEARLE = new Citation(
            "Searle et al., 1980",
            "Searle, S. R., Speed, F. M., & Milliken, G. A. (1980). Population marginal means in the linear model: An"
                    + " alternative to least squares means. The American Statistician, 34(4), 216–221.");

    Layout means(ModelKeys keys) {
        return new Layout(
                "means",
                "Estimated marginal means",
                Words.capital(Term.effect(compare).words()),
                List.of(MEAN, Statistic.SE, Statistic.CI_LOW, Statistic.CI_HIGH, Statistic.DF),
                "The model's means" + keys.held(compare, !keys.covariates().isEmpty())
                        + ". Intervals have no correction.");
    }

    Layout contrasts() {
        return PosthocTable.of("Comparisons of marginal means", correction);
    }

    void report(ModelMatrix matrix, LinearFit fit, FindingBuilder builder) {
        AnalysisData sample = matrix.sample();
        List<Cell> cells = sample.cells(compare);
        List<double[]> weights = cells.stream().map(matrix::mean).toList();
        for (int i = 0; i < cells.size(); i++) {
            LinearFit.Estimate mean = fit.withError(weights.get(i));
            builder.row(
                            means(matrix.keys()),
                            new Term(cells.get(i).term(), cells.get(i).words()))
                    .put(MEAN, mean.value())
                    .put(Statistic.SE, mean.se())
                    .put(Statistic.DF, mean.df())
                    .put(mean.interval(sample.confidence()));
        }
        List<MarginalContrasts.Contrast> pairs =
                new MarginalContrasts(correction, sample.confidence()).compare(fit, weights);
        List<String> differences = new ArrayList<>();
        for (MarginalContrasts.Contrast pair : pairs) {
            Cell earlier = cells.get(pair.earlier());
            Cell later = cells.get(pair.later());
            Term term = Term.contrast(earlier, later);
            builder.row(contrasts(), term)
                    .follows(effects(earlier, later, matrix.keys()))
                    .put(Statistic.ESTIMATE, pair.difference().value())
                    .put(Statistic.SE, pair.difference().se())
                    .put(Statistic.DF, pair.difference().df())
                    .put(Statistic.T, pair.difference().t())
                    .put(Statistic.P, pair.p())
                    .put(Statistic.P_ADJUSTED, pair.pAdjusted())
                    .put(pair.interval());
            builder.compared(earlier, later, pair.pAdjusted());
            if (pair.pAdjusted() < sample.alpha()) {
                differences.add(
                        term.words() + ": " + sample.text(pair.difference().value()) + sample.unit() + " ("
                                + sample.text(pair.interval()) + ", " + Digits.pEquals(pair.pAdjusted()) + ")");
            }
        }
        builder.say("Post hoc, " + (differences.isEmpty() ? "none" : "" + differences.size()) + " of "
                + Words.count(pairs.size(), "pair") + " of marginal means differed"
                + (differences.isEmpty() ? "." : ". " + Words.capital(String.join("; ", differences)) + "."));
    }

    /** The effects that can make two means differ. Means are taken away from 0, so interactions with numbers count. */
    private List<Term> effects(Cell earlier, Cell later, ModelKeys keys) {
        List<String> factors = keys.fixed().stream()
                .filter(factor -> compare.contains(factor) || keys.numeric().contains(factor))
                .toList();
        return Term.effects(factors).stream()
                .filter(effect -> !earlier.only(effect).equals(later.only(effect)))
                .map(keys::term)
                .toList();
    }

    String methods(String held, Tense tense) {
        return "Marginal means " + SEARLE + " of " + Term.effect(compare).words() + " " + tense.were()
                + " estimated from the model"
                + held + ". All their pairs " + tense.were() + " compared, with " + PosthocTable.words(correction)
                + Citations.of(correction) + " for their number.";
    }

    List<Citation> citations() {
        return correction == Correction.HOLM ? List.of(SEARLE, Citations.HOLM) : List.of(SEARLE);
    }
}
