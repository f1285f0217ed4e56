package org.gaitbook.derived;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Tense;

/** A protocol's derived outcomes, and all that is known of them without data. */
public record Derivations(Map<String, Derivation> byName, Design design) {

    Derivation get(String name) {
        return Objects.requireNonNull(byName.get(name));
    }

    /** Reports circles, choices of a group, and names that cannot be an outcome's. */
    public void check(Function<Object, Faults> faults) {
        byName.forEach((name, derivation) -> {
            Faults own = faults.apply(derivation);
            if (name.contains("/")
                    || name.equals(Characteristics.PREFIX)
                    || design.names().contains(name)) {
                own.add("a derived outcome cannot be named '" + name
                        + "'. Choose a name with no /, which no factor has");
            }
            circle(List.of(name), new HashSet<>())
                    .ifPresent(path -> own.add(
                            "let",
                            "'" + name + "' is derived from itself: " + String.join(" needs ", path)
                                    + ". Take one of them from a measured outcome"));
            derivation
                    .let()
                    .values()
                    .forEach(
                            input -> input.where().keySet().stream()
                                    .filter(design.groups()::containsKey)
                                    .forEach(
                                            group -> faults.apply(input)
                                                    .add(
                                                            "where",
                                                            "'" + group
                                                                    + "' is a group, and a formula takes one participant's values. Name a condition")));
        });
    }

    /** Reports the names that a metric or a table's column has too. */
    public void checkNames(List<Outcome> all, Function<Object, Faults> faults) {
        all.stream()
                .filter(outcome -> !outcome.derived())
                .map(Outcome::metric)
                .distinct()
                .filter(byName::containsKey)
                .forEach(name -> faults.apply(get(name))
                        .add("'" + name + "' is the name of a measured outcome too. Rename the derived one"));
    }

    private Optional<List<String>> circle(List<String> path, Set<String> seen) {
        for (Derivation.Input input : get(path.get(path.size() - 1)).let().values()) {
            List<String> longer = new ArrayList<>(path);
            longer.add(input.outcome());
            if (input.outcome().equals(path.get(0))) {
                return Optional.of(longer);
            }
            Optional<List<String>> found = byName.containsKey(input.outcome()) && seen.add(input.outcome())
                    ? circle(longer, seen)
                    : Optional.empty();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The derived outcomes, in the protocol's order, given all the others. */
    public List<Outcome> outcomes(Collection<Outcome> others) {
        Map<String, Outcome> known = new LinkedHashMap<>();
        others.stream().filter(each -> !byName.containsKey(each.name())).forEach(each -> known.put(each.name(), each));
        return byName.keySet().stream().map(name -> outcome(name, known)).toList();
    }

    /** It lacks a condition if each of its inputs lacks or fixes it. */
    private Outcome outcome(String name, Map<String, Outcome> known) {
        Outcome done = known.get(name);
        if (done != null || !byName.containsKey(name)) {
            return done != null ? done : new Outcome(name, name, "", ""); // an unknown name is reported elsewhere
        }
        known.put(name, new Outcome(name, name, "", "")); // ends a circle, which is reported too
        Derivation derivation = get(name);
        Set<String> lacks = new HashSet<>(design.conditions().keySet());
        for (Derivation.Input input : derivation.let().values()) {
            Outcome source = outcome(input.outcome(), known);
            lacks.removeIf(factor -> source.variesWith(factor) && !input.where().containsKey(factor));
        }
        Outcome outcome = new Outcome(
                name,
                Objects.requireNonNullElse(derivation.label(), Words.heading(name)),
                "",
                Objects.requireNonNullElse(derivation.unit(), ""),
                true,
                Set.copyOf(lacks));
        known.put(name, outcome);
        return outcome;
    }

    /** A sentence for each, with its formula. */
    public List<String> methods(List<Outcome> all, Tense tense) {
        Map<String, Outcome> outcomes =
                all.stream().collect(Collectors.toMap(Outcome::name, each -> each, (a, b) -> a));
        List<String> sentences = new ArrayList<>();
        byName.forEach((name, derivation) -> {
            List<String> inputs = new ArrayList<>();
            derivation
                    .let()
                    .forEach((symbol, input) -> inputs.add(
                            symbol + " is " + words(input, Objects.requireNonNull(outcomes.get(input.outcome())))));
            Outcome outcome = Objects.requireNonNull(outcomes.get(name));
            List<String> varying = design.conditions().keySet().stream()
                    .filter(outcome::variesWith)
                    .toList();
            sentences.add(outcome.words() + " " + tense.was() + " derived for each participant"
                    + (varying.isEmpty() ? "" : ", at each level of " + Words.spaced(Words.and(varying)) + ",")
                    + " as " + derivation.formula() + ", where " + String.join("; ", inputs) + ".");
        });
        return sentences;
    }

    /** "speed [m/s] when task is dual". */
    static String words(Derivation.Input input, Outcome outcome) {
        Map<String, List<String>> where = new LinkedHashMap<>();
        input.where().forEach((factor, level) -> where.put(factor, List.of(level)));
        return Words.withUnit(Words.lowercase(outcome.words()), outcome.unit())
                + (where.isEmpty() ? "" : " when " + Cell.words(where));
    }
}
