package org.gaitbook.data.tables;

import java.util.HashMap;
import java.util.Map;
import org.gaitbook.data.cohort.IdentifierRule;
import org.gaitbook.data.cohort.ParticipantTable;
import org.gaitbook.protocol.Design;

/** The participants' groups as the tables of outcomes tell them, for the tables that do not. */
final class GroupCodes {
    private final Design design;
    private final IdentifierRule identifiers;
    private final ParticipantTable people;
    /** For each group factor that some table tells, the code of each participant. */
    private final Map<String, Map<String, String>> byFactor = new HashMap<>();

    GroupCodes(Design design, IdentifierRule identifiers, ParticipantTable people) {
        this.design = design;
        this.identifiers = identifiers;
        this.people = people;
    }

    void add(String id, Map<String, String> codes) {
        codes.forEach((factor, code) -> {
            if (design.groups().containsKey(factor)) {
                byFactor.computeIfAbsent(factor, key -> new HashMap<>())
                        .merge(
                                identifiers.key(id),
                                code,
                                (first, later) -> design.factor(factor)
                                                .levels()
                                                .named(first)
                                                .isPresent()
                                        ? first
                                        : later);
            }
        });
    }

    /** A row's codes with the groups that its table lacks. One that no table tells is left empty. */
    Map<String, String> completed(String id, Map<String, String> codes) {
        Map<String, String> all = new HashMap<>(codes);
        byFactor.forEach((factor, known) -> {
            String code = known.getOrDefault(identifiers.key(id), "");
            if (!code.isEmpty() || !people.tells(factor)) {
                all.putIfAbsent(factor, code);
            }
        });
        return all;
    }
}
