package org.gaitbook.draft;

import java.util.List;
import java.util.Optional;

/** Groups in the letters that begin each identifier, as in co001 and fl001. The whole name stays the identifier. */
record PrefixGroups(Attribute group) {

    private static final String NAME = "group";
    private static final String FROM_FIRST_DIGIT = "[0-9].*";

    static Optional<PrefixGroups> find(Roles roles) {
        Attribute people = roles.participant();
        if (!roles.groups().isEmpty() || !people.allMatch("\\p{L}+" + FROM_FIRST_DIGIT)) {
            return Optional.empty();
        }
        List<String> prefixes = people.values().stream()
                .map(id -> id.replaceFirst(FROM_FIRST_DIGIT, ""))
                .toList();
        return Roles.of(people, List.of(new Attribute(NAME, prefixes))).groups().stream()
                .findFirst()
                .map(PrefixGroups::new);
    }

    Roles addedTo(Roles roles) {
        return new Roles(roles.participant(), List.of(group), roles.conditions());
    }

    String pattern(String files) {
        return files.replace("{participant}", "{participant:" + NAME + "}");
    }

    /** Whether every number comes with every prefix, as it would in pre01 and post01 of the same people. */
    boolean mayBeConditions(Attribute people) {
        Attribute numbers = new Attribute(
                "number",
                people.values().stream()
                        .map(id -> id.replaceFirst("^\\p{L}+", ""))
                        .toList());
        return people.levels().size()
                == numbers.levels().size() * group.levels().size();
    }
}
