package org.gaitbook.analyses.regression;

import java.util.ArrayList;
import java.util.List;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Statistic.Format;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.stats.regression.LinearFit;
import org.gaitbook.stats.regression.LinearMixedModel;
import org.gaitbook.stats.regression.RandomIntercept;

/** A mixed model's table of variances, and what it says of a singular fit. */
record VarianceComponents(RandomEffects random) {

    private static final Statistic VALUES = new Statistic("n_values", "Values", Format.COUNT);
    private static final Statistic BETWEEN =
            new Statistic("variance_participant", "Between participants", Format.COEFFICIENT);
    private static final Statistic RESIDUAL = new Statistic("variance_residual", "Residual", Format.COEFFICIENT);
    private static final Statistic ICC = new Statistic("icc", "ICC", Format.BOUNDED);
    private static final Statistic LEVELS = new Statistic("n_levels", "Levels", Format.COUNT);
    private static final Statistic VARIANCE = new Statistic("variance", "Variance", Format.COEFFICIENT);
    private static final Statistic CORRELATION = new Statistic("r_intercept", "r with intercept", Format.BOUNDED);
    private static final Layout OF_PARTICIPANTS = new Layout(
            "variances",
            "Variance components",
            "",
            List.of(VALUES, BETWEEN, RESIDUAL, ICC),
            "Variances are in the outcome's unit squared; the ICC is the share of their sum that lies between participants.");
    private static final Layout OF_TERMS = new Layout(
            "variances",
            "Variance components",
            "Random term",
            List.of(LEVELS, VARIANCE),
            "Variances are in the outcome's unit squared. The residual has a level for each value.");
    private static final Layout WITH_SLOPES = new Layout(
            "variances",
            "Variance components",
            "Random term",
            List.of(LEVELS, VARIANCE, CORRELATION),
            "Variances are in the outcome's unit squared, and a slope's in that of the slope. A participant's intercept"
                    + " lies where each slope's predictor is 0, or at its first level. The residual has a level for each value.");

    Layout layout() {
        return random.participantAlone() ? OF_PARTICIPANTS : random.slopes().isEmpty() ? OF_TERMS : WITH_SLOPES;
    }

    void report(LinearFit fit, ModelMatrix matrix, FindingBuilder builder) {
        if (fit instanceof RandomIntercept model) {
            ofParticipants(fit, model.participantVariance(), matrix, builder);
        } else if (fit instanceof LinearMixedModel model) {
            if (random.participantAlone()) {
                ofParticipants(fit, model.covariance(0)[0][0], matrix, builder);
            } else {
                ofTerms(model, matrix, builder);
            }
        }
    }

    private static void ofParticipants(LinearFit fit, double between, ModelMatrix matrix, FindingBuilder builder) {
        builder.row(OF_PARTICIPANTS, Term.NONE)
                .put(VALUES, matrix.data().observations().size())
                .put(BETWEEN, between)
                .put(RESIDUAL, fit.residualVariance())
                .put(ICC, between / (between + fit.residualVariance()));
        if (fit.onBoundary()) {
            builder.note("Boundary fit: the variance between participants is estimated as zero, so the tests"
                    + " treat all values as independent.");
        }
    }

    private void ofTerms(LinearMixedModel model, ModelMatrix matrix, FindingBuilder builder) {
        List<Observation> observations = matrix.data().observations();
        List<String> zero = new ArrayList<>();
        for (int i = 0; i < random.groupings().size(); i++) {
            Grouping grouping = random.groupings().get(i);
            if (random.hasSlopes(grouping)) {
                ofSlopes(model, i, matrix, builder);
                continue;
            }
            double variance = model.covariance(i)[0][0];
            builder.row(layout(), grouping.term())
                    .put(LEVELS, grouping.intercepts(observations).levelCount())
                    .put(VARIANCE, variance);
            if (variance == 0) {
                zero.add(grouping.term().words());
            }
        }
        builder.row(layout(), new Term("residual", "residual"))
                .put(LEVELS, observations.size())
                .put(VARIANCE, model.residualVariance());
        if (!zero.isEmpty()) {
            builder.note("Boundary (singular) fit: the variance is estimated as zero for " + Words.and(zero)
                    + ", so the tests are those of the model without " + (zero.size() == 1 ? "it." : "them."));
        }
    }

    private void ofSlopes(LinearMixedModel model, int position, ModelMatrix matrix, FindingBuilder builder) {
        RandomSlopes slopes = RandomSlopes.of(random.slopes(), matrix);
        double[][] covariance = slopes.inOwnUnits(model.covariance(position));
        int participants = matrix.data().participants();
        builder.row(WITH_SLOPES, Grouping.PARTICIPANTS.term())
                .put(LEVELS, participants)
                .put(VARIANCE, covariance[0][0]);
        for (int i = 1; i < covariance.length; i++) {
            Term of = slopes.slopes().get(i - 1).term();
            FindingBuilder.Entry row = builder.row(
                            WITH_SLOPES, new Term(of.name() + "|" + Grouping.PARTICIPANT, "slope of " + of.words()))
                    .put(LEVELS, participants)
                    .put(VARIANCE, covariance[i][i]);
            double sds = Math.sqrt(covariance[0][0] * covariance[i][i]);
            if (sds > 0) {
                row.put(CORRELATION, Math.max(-1, Math.min(1, covariance[0][i] / sds)));
            }
        }
        if (model.onBoundary(position)) {
            builder.note(
                    "Boundary (singular) fit: of the participants' intercepts and slopes, one is estimated to have no"
                            + " variance or to follow exactly from the others. Their variances and correlations are poorly determined.");
        }
    }
}
