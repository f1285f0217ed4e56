package org.gaitbook.draft;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides which attributes of the recordings are factors. A group factor is constant within each participant; a
 * condition is one that is needed to distinguish a participant's recordings.
 */
record Roles(Attribute participant, List<Attribute> groups, List<Attribute> conditions) {

    private static final int MOST_GROUPS = 6;

    static Roles of(Attribute participant, List<Attribute> others) {
        Roles roles = new Roles(participant, List.of(), List.of());
        List<Attribute> candidates = others.stream()
                .filter(one -> one.levels().size() > 1 && !one.values().contains(""))
                .toList();
        for (Attribute one : candidates) {
            if (roles.takesAsGroup(one)) {
                roles = new Roles(participant, with(roles.groups, one), List.of());
            }
        }
        for (Optional<Attribute> next = roles.nextCondition(candidates);
                next.isPresent();
                next = roles.nextCondition(candidates)) {
            roles = new Roles(participant, roles.groups, with(roles.conditions, next.get()));
        }
        return roles;
    }

    /** It must cross the earlier groups, with two participants in every cell, or no analysis could separate them. */
    private boolean takesAsGroup(Attribute one) {
        if (one.levels().size() > MOST_GROUPS
                || Attribute.combinations(List.of(participant, one)).size() > people()) {
            return false;
        }
        List<Attribute> all = with(groups, one);
        Map<List<String>, Long> sizes = Attribute.combinations(with(all, participant)).keySet().stream()
                .collect(Collectors.groupingBy(key -> key.subList(0, all.size()), Collectors.counting()));
        int cells = all.stream().mapToInt(group -> group.levels().size()).reduce(1, (a, b) -> a * b);
        return sizes.size() == cells && Collections.min(sizes.values()) >= 2;
    }

    /** A date or a duration also tells recordings apart, but has far more values than one person has recordings. */
    private Optional<Attribute> nextCondition(List<Attribute> candidates) {
        long mostEach =
                Collections.max(Attribute.combinations(List.of(participant)).values());
        int told = trials(conditions);
        return candidates.stream()
                .filter(one -> one.levels().size() <= 2 * mostEach && trials(with(conditions, one)) > told)
                .min(Comparator.comparingInt((Attribute one) -> one.levels().size() - trials(with(conditions, one))));
    }

    private int trials(List<Attribute> within) {
        return Attribute.combinations(with(within, participant)).size();
    }

    boolean tellsRecordingsApart() {
        return trials(conditions) == participant.values().size();
    }

    int people() {
        return participant.levels().size();
    }

    List<Attribute> factors() {
        return Stream.concat(groups.stream(), conditions.stream()).toList();
    }

    private static List<Attribute> with(List<Attribute> list, Attribute one) {
        return Stream.concat(list.stream(), Stream.of(one)).toList();
    }
}
