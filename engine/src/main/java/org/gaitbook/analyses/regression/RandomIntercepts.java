package org.gaitbook.analyses.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Statistic.Format;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.stats.regression.Cluster;
import org.gaitbook.stats.regression.LinearMixedModel;
import org.gaitbook.stats.regression.LinearMixedModel.Estimation;
import org.gaitbook.stats.regression.MixedFit;
import org.gaitbook.stats.regression.RandomIntercept;

/** The random part of a mixed model with these fixed factors: its checks, its fit and its table of variances. */
record RandomIntercepts(List<Grouping> groupings, List<String> fixed) {

    private static final String KEY = "random";
    private static final Statistic VALUES = new Statistic("n_values", "Values", Format.COUNT);
    private static final Statistic BETWEEN =
            new Statistic("variance_participant", "Between participants", Format.COEFFICIENT);
    private static final Statistic RESIDUAL = new Statistic("variance_residual", "Residual", Format.COEFFICIENT);
    private static final Statistic ICC = new Statistic("icc", "ICC", Format.BOUNDED);
    private static final Statistic LEVELS = new Statistic("n_levels", "Levels", Format.COUNT);
    private static final Statistic VARIANCE = new Statistic("variance", "Variance", Format.COEFFICIENT);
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

    boolean participantAlone() {
        return groupings.equals(List.of(Grouping.PARTICIPANTS));
    }

    /** The factors whose values stay apart: the fixed ones, then those that only a random term names. */
    List<String> factors() {
        return Stream.concat(fixed.stream(), groupings.stream().flatMap(each -> each.factors().stream()))
                .distinct()
                .toList();
    }

    private List<String> conditions(Design design) {
        return factors().stream().filter(design.conditions()::containsKey).toList();
    }

    Layout layout() {
        return participantAlone() ? OF_PARTICIPANTS : OF_TERMS;
    }

    void check(Design design, Faults faults) {
        faults.addIf(
                groupings.stream().noneMatch(Grouping::perParticipant),
                KEY,
                "no random term allows for each participant's repeated values. Add 'participant'");
        for (int i = 0; i < groupings.size(); i++) {
            Grouping grouping = groupings.get(i);
            faults.addIf(
                    groupings.subList(0, i).stream().anyMatch(grouping::sameAs),
                    KEY,
                    "'" + grouping.term().name() + "' is named twice. Remove one");
            check(grouping, design, faults);
        }
    }

    private void check(Grouping grouping, Design design, Faults faults) {
        String term = "'" + grouping.term().name() + "'";
        for (String factor : grouping.factors()) {
            if (!design.names().contains(factor)) {
                List<String> known = Stream.concat(Stream.of(Grouping.PARTICIPANT), design.names().stream())
                        .toList();
                faults.add(KEY, "'" + factor + "' is not a factor of the design. " + Spelling.remedy(factor, known));
                return;
            }
        }
        if (!grouping.perParticipant()) {
            faults.addIf(
                    fixed.containsAll(grouping.factors()),
                    KEY,
                    term + " is a fixed effect, so it cannot be random too. Remove it from 'fixed' or from 'random'");
        } else if (grouping.factors().stream().anyMatch(design.groups()::containsKey)) {
            faults.add(KEY, term + " names a group, but each participant is in only one. Leave the group out of it");
        } else {
            faults.addIf(
                    !grouping.factors().isEmpty() && grouping.factors().containsAll(conditions(design)),
                    KEY,
                    term + " has one value at each level, so it is the residual. Remove it");
        }
    }

    /**
     * The terms that a repeated-measures ANOVA would have as errors and this model lacks: the participant, alone and
     * with each combination of fixed conditions that has more than one value.
     */
    List<Grouping> lacking(Design design) {
        List<String> conditions = conditions(design);
        return Stream.concat(
                        Stream.of(Grouping.PARTICIPANTS),
                        Term.effects(conditions.stream().filter(fixed::contains).toList()).stream()
                                .filter(effect -> effect.size() < conditions.size())
                                .map(effect -> new Grouping(true, effect)))
                .filter(needed -> groupings.stream().noneMatch(needed::sameAs))
                .toList();
    }

    RandomIntercepts with(List<Grouping> more) {
        return new RandomIntercepts(
                Stream.concat(groupings.stream(), more.stream()).toList(), fixed);
    }

    /** The key as a protocol would have it. */
    String yaml() {
        return KEY + ": " + groupings.stream().map(each -> each.term().name()).toList();
    }

    MixedFit fit(List<Cluster> clusters, List<Observation> observations) {
        return participantAlone()
                ? RandomIntercept.fit(clusters)
                : LinearMixedModel.fit(
                        clusters,
                        groupings.stream()
                                .map(each -> each.intercepts(observations))
                                .toList(),
                        Estimation.REML);
    }

    void report(MixedFit fit, List<Observation> observations, FindingBuilder builder) {
        if (fit instanceof RandomIntercept model) {
            builder.row(OF_PARTICIPANTS, Term.NONE)
                    .put(VALUES, observations.size())
                    .put(BETWEEN, model.participantVariance())
                    .put(RESIDUAL, model.residualVariance())
                    .put(ICC, model.participantVariance() / (model.participantVariance() + model.residualVariance()));
            if (model.onBoundary()) {
                builder.note("Boundary fit: the variance between participants is estimated as zero, so the tests"
                        + " treat all values as independent.");
            }
        } else if (fit instanceof LinearMixedModel model) {
            reportTerms(model, observations, builder);
        }
    }

    private void reportTerms(LinearMixedModel model, List<Observation> observations, FindingBuilder builder) {
        List<String> zero = new ArrayList<>();
        for (int i = 0; i < groupings.size(); i++) {
            Grouping grouping = groupings.get(i);
            double variance = model.covariance(i)[0][0];
            builder.row(OF_TERMS, grouping.term())
                    .put(LEVELS, grouping.intercepts(observations).levelCount())
                    .put(VARIANCE, variance);
            if (variance == 0) {
                zero.add(grouping.term().words());
            }
        }
        builder.row(OF_TERMS, new Term("residual", "residual"))
                .put(LEVELS, observations.size())
                .put(VARIANCE, model.residualVariance());
        if (model.onBoundary()) {
            builder.note("Boundary (singular) fit: the variance is estimated as zero for " + Words.and(zero)
                    + ", so the tests are those of the model without " + (zero.size() == 1 ? "it." : "them."));
        }
    }

    /** For the Methods, such as "a random intercept per participant". */
    String words() {
        return participantAlone()
                ? "a random intercept per participant"
                : (groupings.size() == 1 ? "a random intercept for " : "independent random intercepts for ")
                        + Words.and(groupings.stream()
                                .map(each -> each.term().words())
                                .toList());
    }
}
