package org.gaitbook.analyses.regression;

import java.util.List;
import java.util.stream.Stream;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.stats.regression.LinearFit;
import org.gaitbook.stats.regression.LinearMixedModel;
import org.gaitbook.stats.regression.LinearMixedModel.Estimation;
import org.gaitbook.stats.regression.RandomIntercept;
import org.gaitbook.stats.regression.RandomTerm;

/** The random part of a mixed model with these fixed effects: its checks, its fit and its words. */
record RandomEffects(List<Grouping> groupings, List<String> slopes, Estimation estimation, ModelKeys keys) {

    private static final String KEY = "random";
    private static final String SLOPES = "slopes";

    boolean participantAlone() {
        return groupings.equals(List.of(Grouping.PARTICIPANTS)) && slopes.isEmpty();
    }

    boolean hasSlopes(Grouping grouping) {
        return grouping.equals(Grouping.PARTICIPANTS) && !slopes.isEmpty();
    }

    /** The factors whose values stay apart: the fixed ones, then those that only a random term names. */
    List<String> factors() {
        return Stream.concat(keys.fixed().stream(), groupings.stream().flatMap(each -> each.factors().stream()))
                .distinct()
                .toList();
    }

    List<String> conditions(Design design) {
        return factors().stream().filter(design.conditions()::containsKey).toList();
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
        faults.addIf(
                !slopes.isEmpty() && !groupings.contains(Grouping.PARTICIPANTS),
                SLOPES,
                "slopes are correlated with the participant's intercept. Add 'participant' to 'random'");
        slopes.forEach(slope -> checkSlope(slope, design, faults));
    }

    private void checkSlope(String slope, Design design, Faults faults) {
        String term = "'" + slope + "'";
        if (design.groups().containsKey(slope) || slope.startsWith(Characteristics.PREFIX + "/")) {
            faults.add(SLOPES, term + " does not vary within a participant, so it can have no random slope. Remove it");
        } else if (!keys.fixed().contains(slope) && !keys.covariates().contains(slope)) {
            faults.add(SLOPES, term + " is not in 'fixed' or 'covariates'. Add it there, or remove it here");
        } else if (keys.categorical().contains(slope)) {
            faults.addIf(
                    conditions(design).equals(List.of(slope)),
                    SLOPES,
                    term + " has one value at each level, so its slopes as categories are the residual. Remove it, or"
                            + " name it in 'numeric' if its levels are numbers");
            faults.addIf(
                    groupings.stream().anyMatch(new Grouping(true, List.of(slope))::sameAs),
                    SLOPES,
                    "the slopes of " + term + " include 'participant:" + slope + "'. Remove one of the two");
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
                    keys.fixed().containsAll(grouping.factors()),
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

    RandomEffects with(List<Grouping> moreIntercepts, List<String> moreSlopes) {
        return new RandomEffects(
                Stream.concat(groupings.stream(), moreIntercepts.stream()).toList(),
                Stream.concat(slopes.stream(), moreSlopes.stream()).toList(),
                estimation,
                keys);
    }

    /** The key as a protocol would have it. */
    String randomYaml() {
        return KEY + ": " + groupings.stream().map(each -> each.term().name()).toList();
    }

    String slopesYaml() {
        return SLOPES + ": " + slopes;
    }

    LinearFit fit(ModelMatrix matrix) {
        if (participantAlone() && estimation == Estimation.REML) {
            return RandomIntercept.fit(matrix.clusters());
        }
        List<RandomTerm> terms = groupings.stream()
                .map(each -> hasSlopes(each)
                        ? RandomSlopes.of(slopes, matrix).term()
                        : each.intercepts(matrix.data().observations()))
                .toList();
        return LinearMixedModel.fit(matrix.clusters(), terms, estimation);
    }

    /** For the Methods, such as "a random intercept per participant". */
    String words(List<Outcome> outcomes) {
        String intercepts = groupings.equals(List.of(Grouping.PARTICIPANTS))
                ? "a random intercept per participant"
                : (groupings.size() == 1 ? "a random intercept for " : "independent random intercepts for ")
                        + Words.and(groupings.stream()
                                .map(each -> each.term().words())
                                .toList());
        List<String> names = slopes.stream()
                .map(name -> keys.fixed().contains(name)
                        ? Words.spaced(name)
                        : Predictor.of(name).term(outcomes).words())
                .toList();
        return slopes.isEmpty()
                ? intercepts
                : intercepts + ", and random slopes of " + Words.and(names)
                        + " correlated with the participant's intercept"
                        + (names.size() > 1 ? " and with each other," : ",");
    }
}
