package org.gaitbook.study;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.families.FamilyCheck;
import org.gaitbook.analyses.lookup.PointerCheck;
import org.gaitbook.analyses.lookup.ResultLookup;
import org.gaitbook.analyses.regression.Predictor;
import org.gaitbook.data.cohort.ParticipantSource;
import org.gaitbook.displays.Display;
import org.gaitbook.displays.GrantSection;
import org.gaitbook.faults.Fault;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Factor;
import org.gaitbook.protocol.Origins;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.published.PublishedCheck;
import org.gaitbook.published.PublishedSection;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.sensitivity.SensitivitySection;

/** Checks that the names used in one part of a protocol are declared in another. */
record NameCheck(Origins origins, List<Fault> faults) {

    /** Checks the names of one kind that a record uses, and says whether all are known. */
    boolean check(Object record, Refers kind, Collection<String> known, String noun) {
        int before = faults.size();
        nodes(record, kind).flatMap(node -> node.names().stream()).forEach(name -> require(name, known, noun));
        return faults.size() == before;
    }

    boolean checkAgainst(Object record, Design design) {
        int before = faults.size();
        check(record, Refers.FACTOR, design.names(), "a factor of the design");
        check(record, Refers.GROUP, design.groups().keySet(), "a between-participant factor (design.groups)");
        check(
                record,
                Refers.CONDITION,
                design.conditions().keySet(),
                "a within-participant factor (design.conditions)");
        check(record, Refers.LEVELS, design.names(), "a factor of the design");
        nodes(record, Refers.LEVELS)
                .flatMap(node -> node instanceof Node.Mapping mapping ? mapping.entries().stream() : Stream.empty())
                .filter(entry -> design.names().contains(entry.key().text()))
                .forEach(entry -> checkLevels(entry, design.factor(entry.key().text())));
        return faults.size() == before;
    }

    private void checkLevels(Node.Entry chosen, Factor factor) {
        List<String> known = factor.levels().names();

        chosen.value().names().forEach(level -> require(level, known, "a level of " + factor.name()));
    }

    boolean checkAgainst(Object record, RecordingSchema schema) {
        int before = faults.size();
        check(record, Refers.CHANNEL, schema.channels().keySet(), "a channel");
        if (schema.hasStrides()) {
            check(record, Refers.SERIES, schema.series().keySet(), "a stride series");
        }
        return faults.size() == before;
    }

    /** Checks the names of outcomes. What points to a result may also name an analysis's own subject. */
    void checkAgainst(Protocol protocol, List<Outcome> outcomes) {
        Set<Node> pointing = Stream.of(
                        protocol.hypotheses().values().stream(),
                        protocol.families().values().stream(),
                        Stream.ofNullable(protocol.published()),
                        Stream.ofNullable(protocol.sensitivity()),
                        Stream.of(protocol.report().grant()),
                        protocol.report().displays().stream().filter(Display::showsFindings))
                .flatMap(parts -> parts.flatMap(part -> origins.mentions(part).stream()))
                .map(Origins.Mention::node)
                .collect(Collectors.toSet());
        List<String> measured = outcomes.stream().map(Outcome::name).toList();
        List<String> analysed = ResultLookup.withSubjects(
                        outcomes, protocol.analyses().values())
                .stream()
                .map(Outcome::name)
                .toList();
        nodes(protocol, Refers.OUTCOMES)
                .forEach(node -> node.names()
                        .forEach(name ->
                                require(name, selectors(pointing.contains(node) ? analysed : measured), "an outcome")));
        nodes(protocol, Refers.OUTCOME)
                .forEach(node -> node.names()
                        .forEach(name -> require(name, pointing.contains(node) ? analysed : measured, "one outcome")));
    }

    /** Checks all that depends on which outcomes there are, once the design is sound. */
    void checkResults(Protocol protocol, List<Outcome> outcomes) {
        protocol.derivations().checkNames(outcomes, part -> origins.faults(part, faults));
        checkTestedFactors(protocol, outcomes);
        checkPredictors(protocol, outcomes);
        checkFamilies(protocol, outcomes);
        checkHypotheses(protocol, outcomes);
        checkGrant(protocol, outcomes);
        checkSensitivity(protocol, outcomes);
        checkPublished(protocol, outcomes);
    }

    private void checkTestedFactors(Protocol protocol, List<Outcome> outcomes) {
        for (AnalysisEntry entry : protocol.analyses().values()) {
            for (Outcome outcome : Outcome.select(outcomes, entry.outcomes())) {
                entry.analysis().factors().stream()
                        .filter(outcome.lacks()::contains)
                        .forEach(
                                factor -> origins.faults(entry, faults)
                                        .add(
                                                "outcomes",
                                                "'" + outcome.name()
                                                        + "' is the same at every level of '" + factor
                                                        + "', since its formula fixes that, so '"
                                                        + factor
                                                        + "' cannot be tested on it. Remove it here, or test it with another analysis"));
                for (String factor : entry.idleSplits(outcome, outcomes)) {
                    String same = "'" + outcome.name() + "' is the same at every level of '" + factor + "'";
                    origins.faults(entry, faults)
                            .add(
                                    "by",
                                    same
                                            + ", so 'by' would count one result several times. Give it an analysis of its own");
                }
            }
        }
    }

    private void checkPredictors(Protocol protocol, List<Outcome> outcomes) {
        Set<String> known = new LinkedHashSet<>(protocol.design().names());
        outcomes.forEach(outcome -> known.add(outcome.name()));
        ParticipantSource people = protocol.data().participants();
        List<String> categories = people == null
                ? List.of()
                : people.characteristics().entrySet().stream()
                        .filter(entry -> entry.getValue().levels() != null)
                        .map(entry -> Outcome.path(Characteristics.PREFIX, entry.getKey()))
                        .toList();
        known.addAll(categories);
        check(protocol, Refers.CATEGORY, categories, "a characteristic with levels");
        nodes(protocol, Refers.PREDICTOR).flatMap(node -> node.names().stream()).forEach(written -> {
            Predictor predictor = Predictor.of(written.text());
            String name = predictor.name();
            if (!known.contains(name)) {
                faults.add(new Fault(
                        written.location(),
                        "'" + name + "' is not a factor, outcome or characteristic. " + Spelling.remedy(name, known)));
            } else if (predictor.power() > 1 && categories.contains(name)) {
                faults.add(new Fault(
                        written.location(), "'" + name + "' is a category, which has no power. Remove the power"));
            }
        });
    }

    /** The names by which the protocol asks for outcomes. */
    List<String> outcomesAsked(Protocol protocol) {
        Stream<String> outcomes = Stream.of(Refers.OUTCOMES, Refers.OUTCOME)
                .flatMap(kind -> nodes(protocol, kind))
                .flatMap(node -> node.names().stream())
                .map(Node.Scalar::text);
        Stream<String> predictors = nodes(protocol, Refers.PREDICTOR)
                .flatMap(node -> node.names().stream())
                .map(written -> Predictor.of(written.text()).name())
                .filter(name -> !protocol.design().names().contains(name));
        return Stream.concat(outcomes, predictors).distinct().toList();
    }

    void checkPlots(Object record, List<String> plots) {
        check(record, Refers.PLOTS, selectors(plots), "a plot that a metric draws");
    }

    /** The names and their leading parts, the shortest first. */
    private static Set<String> selectors(List<String> names) {
        return names.stream()
                .flatMap(name -> IntStream.rangeClosed(1, name.length())
                        .filter(end -> end == name.length() || name.charAt(end) == '/')
                        .mapToObj(end -> name.substring(0, end)))
                .sorted(Comparator.comparingInt(name -> name.split("/", -1).length))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Stream<Node> nodes(Object record, Refers kind) {
        return origins.mentions(record).stream()
                .filter(mention -> mention.refers() == kind)
                .map(Origins.Mention::node);
    }

    private void require(Node.Scalar name, Collection<String> known, String noun) {
        if (!name.isBlank() && !known.contains(name.text())) {
            faults.add(new Fault(
                    name.location(),
                    "'" + name.text() + "' is not " + noun + ". " + Spelling.remedy(name.text(), known)));
        }
    }

    /** Checks that each result under {@code sensitivity} exists, once nothing else is at fault. */
    private void checkSensitivity(Protocol protocol, List<Outcome> outcomes) {
        SensitivitySection section = protocol.sensitivity();
        if (section != null && faults.isEmpty()) {
            PointerCheck pointers = new PointerCheck(
                    protocol.design(),
                    outcomes,
                    Characteristics.categories(protocol.data().participants()),
                    protocol.analyses(),
                    protocol.families().values());
            section.results()
                    .values()
                    .forEach(chosen ->
                            pointers.fault(chosen.result()).ifPresent(origins.faults(chosen.result(), faults)::add));
        }
    }

    /** Checks the families' terms. These follow from the analyses, so it waits until nothing else is at fault. */
    private void checkFamilies(Protocol protocol, List<Outcome> outcomes) {
        if (faults.isEmpty()) {
            new FamilyCheck(
                            protocol.design(),
                            Characteristics.categories(protocol.data().participants()),
                            protocol.analyses(),
                            outcomes)
                    .check(protocol.families(), family -> origins.faults(family, faults));
        }
    }

    /** Checks that each rule of a hypothesis names results. This too waits until nothing else is at fault. */
    private void checkHypotheses(Protocol protocol, List<Outcome> outcomes) {
        if (faults.isEmpty()) {
            PointerCheck pointers = protocol.pointerCheck(outcomes);
            protocol.hypotheses().values().stream()
                    .flatMap(hypothesis -> hypothesis.rules().stream())
                    .forEach(rule -> rule.fault(pointers, outcomes).ifPresent(origins.faults(rule, faults)::add));
        }
    }

    /** Checks the grant report's figure and key results. */
    private void checkGrant(Protocol protocol, List<Outcome> outcomes) {
        GrantSection grant = protocol.report().grant();
        Set<String> figures = Optional.ofNullable(protocol.report().figures())
                .map(Map::keySet)
                .orElse(Set.of());
        if (grant.figure() != null && !figures.contains(grant.figure())) {
            origins.faults(grant, faults)
                    .add(
                            "figure",
                            "'" + grant.figure() + "' is not one of report.figures. "
                                    + (figures.isEmpty()
                                            ? "Declare it there"
                                            : Spelling.remedy(grant.figure(), figures)));
        }
        if (faults.isEmpty()) {
            PointerCheck pointers = protocol.pointerCheck(outcomes);
            grant.results()
                    .forEach(pointer ->
                            GrantSection.fault(pointer, pointers).ifPresent(origins.faults(pointer, faults)::add));
        }
    }

    /** Checks that each published value and table of statistics names results. This too waits until nothing else is at fault. */
    private void checkPublished(Protocol protocol, List<Outcome> outcomes) {
        if (!faults.isEmpty()) {
            return;
        }
        PointerCheck pointers = protocol.pointerCheck(outcomes);
        protocol.report()
                .displays()
                .forEach(display -> display.checkResults(pointers, origins.faults(display, faults)));
        PublishedSection published = protocol.published();
        if (published != null) {
            new PublishedCheck(pointers, origins, faults).check(published);
        }
    }
}
