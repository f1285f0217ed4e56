package org.gaitbook.analyses.regression;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Question;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;

/** Logistic regression of a group on each outcome in turn, as R's {@code glm}. */
@Type(name = "logistic_model", meaning = "Logistic regression of a group on each outcome in turn, with odds ratios.")
public record LogisticModel(
        @Key(value = "The group, with two levels. The odds are those of the later.", refers = Refers.GROUP)
        String predicts,

        @Key(
                value = "Other outcomes, groups or participant/NAME, which are in every model.",
                otherwise = "[]",
                refers = Refers.PREDICTOR)
        List<String> covariates)
        implements Analysis {

    /** The usual least number of events for each coefficient (Peduzzi et al. 1996). */
    private static final int EVENTS_PER_COEFFICIENT = 10;

    private static final Citation HOSMER = new Citation(
            "Hosmer et al., 2013",
            "Hosmer, D. W., Lemeshow, S., & Sturdivant, R. X. (2013). Applied logistic regression (3rd ed.). Wiley.");

    private PersonCovariates adjusters() {
        return PersonCovariates.of(covariates);
    }

    @Override
    public String label() {
        return "Logistic regression of " + Words.spaced(predicts);
    }

    @Override
    public List<String> factors() {
        return Stream.concat(Stream.of(predicts), otherOutcomes().stream())
                .distinct()
                .toList();
    }

    @Override
    public List<String> otherOutcomes() {
        return adjusters().names();
    }

    @Override
    public Question question() {
        return Question.MODEL_TERM;
    }

    @Override
    public List<Layout> layouts() {
        return List.of(LogisticFit.OUTCOMES, LogisticFit.COVARIATES);
    }

    @Override
    public void checkLevels(Function<String, List<String>> levels, Faults faults) {
        TwoLevels.check(predicts, "predicts", levels.apply(predicts), faults);
    }

    @Override
    public void check(Design design, Faults faults) {
        faults.addIf(
                otherOutcomes().contains(predicts),
                "covariates",
                "'" + predicts + "' is what the model predicts. Remove it here");
        adjusters().check("covariates", design, faults);
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        List<String> groups =
                sample.design().names().stream().filter(factors()::contains).toList();
        RegressionData data =
                RegressionData.of(sample, groups, adjusters().variables(groups, sample, builder), builder);
        List<Cell> levels = TwoLevels.of(predicts, sample);
        long rarer = Long.MAX_VALUE;
        for (Cell level : levels) {
            long count = data.observations().stream()
                    .filter(each -> each.cell().only(List.of(predicts)).equals(level))
                    .count();
            if (count == 0) {
                throw new Undefined("no participant has all the values for " + level.words());
            }
            rarer = Math.min(rarer, count);
        }
        LogisticFit.of(data, adjusters().predictors(), predicts, levels, sample).report(builder);
        int coefficients =
                1 + adjusters().predictors().stream().mapToInt(data::width).sum();
        if (rarer < (long) EVENTS_PER_COEFFICIENT * coefficients) {
            builder.caution("The smaller group has fewer than " + EVENTS_PER_COEFFICIENT + " participants for each"
                    + " coefficient, so odds ratios tend to lie too far from 1 and Wald tests are unreliable. "
                    + (covariates.isEmpty() ? "Read them as rough." : "Use fewer covariates, or read them as rough."));
        }
    }

    @Override
    public String methods(Tense tense) {
        return methods(List.of(), tense);
    }

    @Override
    public String methods(List<Outcome> outcomes, Tense tense) {
        return "The later level of " + Words.spaced(predicts) + " " + tense.was()
                + " predicted from each outcome in turn by logistic regression " + HOSMER
                + (covariates.isEmpty() ? "" : ", adjusted for " + adjusters().words(outcomes))
                + ". The models " + tense.were()
                + " fitted by maximum likelihood to one value per participant, and odds"
                + " ratios " + tense.were() + " given per unit, with Wald intervals and two-sided Wald tests.";
    }

    @Override
    public List<Citation> citations() {
        return List.of(HOSMER);
    }
}
