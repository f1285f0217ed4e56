package org.gaitbook.preregistration;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitbook.displays.Displays;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.protocol.yaml.Trees;

/**
 * Works out which results each deviation from the lock can affect. A changed key that is not known to be harmless is
 * taken to affect every result.
 */
final class DeviationImpact {
    /** Sections from which no planned result is computed. */
    private static final Set<String> HARMLESS =
            Set.of("title", "authors", "aims", "ethics", "published", "simulation", "sensitivity", "report");

    private final Node locked;
    private final Node run;
    private final Set<String> metrics = new HashSet<>();
    private final Set<String> analyses = new HashSet<>();
    private final Set<String> families = new HashSet<>();
    private final Set<String> hypotheses = new HashSet<>();
    private boolean everything;

    private DeviationImpact(Node locked, Node run) {
        this.locked = locked;
        this.run = run;
    }

    static Exploratory of(List<Deviation> deviations, Node locked, Node run) {
        DeviationImpact reach = new DeviationImpact(locked, run);
        deviations.forEach(deviation -> reach.note(deviation.path()));
        reach.followDerived();
        reach.followMetrics();
        reach.followFamilies();
        return new Exploratory(
                reach.everything,
                Set.copyOf(reach.metrics),
                Set.copyOf(reach.analyses),
                Set.copyOf(reach.hypotheses),
                reach.tables(deviations),
                reach.displays("figures", deviations, reach.metrics));
    }

    private void note(List<String> written) {
        List<String> path = withoutTableNumber(written);
        if (HARMLESS.contains(path.get(0))
                || path.equals(List.of("data", "simulated"))
                || isWording(path)
                || isRenumbering(path)) {
            return;
        }
        if (isVariable(path)) {
            metrics.add(metricOf(path.get(3)));
            return;
        }
        List<String> named = path.size() > 1 ? List.of(path.get(1)) : names(run, path.get(0));
        switch (path.get(0)) {
            case "metrics", "derived" -> metrics.addAll(named);
            case "analyses" -> analyses.addAll(named);
            case "families" -> families.addAll(named);
            case "hypotheses" -> hypotheses.addAll(named);
            case "alpha" -> {
                hypotheses.addAll(names(run, "hypotheses"));
                names(run, "analyses").stream()
                        .filter(name -> Trees.at(run, "analyses", name, "alpha").isEmpty())
                        .forEach(analyses::add);
            }
            case "seed" -> analyses.addAll(names(run, "analyses"));
            default -> everything = true;
        }
    }

    private static boolean isRenumbering(List<String> path) {
        return path.equals(List.of("hypotheses"));
    }

    /** In a list of tables of outcomes, a variable's path has its table's number. */
    private static List<String> withoutTableNumber(List<String> path) {
        boolean numbered = path.size() > 4
                && path.subList(0, 2).equals(List.of("data", "outcomes"))
                && path.get(3).equals("variables")
                && path.get(2).matches("[0-9]+");
        return numbered
                ? Stream.concat(path.stream().limit(2), path.stream().skip(3)).toList()
                : path;
    }

    private static boolean isVariable(List<String> path) {
        return path.size() > 3 && path.subList(0, 3).equals(List.of("data", "outcomes", "variables"));
    }

    private static boolean isWording(List<String> path) {
        boolean ofEntry = isVariable(path)
                ? path.size() == 5
                : path.size() == 3 && Set.of("metrics", "derived", "analyses").contains(path.get(0));
        return ofEntry && Set.of("label", "figures").contains(path.get(path.size() - 1));
    }

    /** A derived outcome changes with its inputs, which may be derived themselves. */
    private void followDerived() {
        int before = -1;
        while (metrics.size() > before) {
            before = metrics.size();
            for (String name : names(run, "derived")) {
                if (names(run, "derived", name, "let").stream()
                        .flatMap(symbol -> names(run, "derived", name, "let", symbol, "outcome").stream())
                        .anyMatch(input -> metrics.contains(metricOf(input)))) {
                    metrics.add(name);
                }
            }
        }
    }

    /** A metric that serves as a predictor or covariate reaches every outcome of its analysis. */
    private void followMetrics() {
        for (String name : names(run, "analyses")) {
            Node entry = Trees.at(run, "analyses", name).orElseThrow();
            if (values(Trees.without(Trees.without(entry, "outcomes"), "label"))
                    .anyMatch(text -> metrics.contains(metricOf(text)))) {
                analyses.add(name);
            }
        }
    }

    /** A test that joins, leaves or changes alters the corrected p values of all the others. */
    private void followFamilies() {
        Set<String> reached = new HashSet<>();
        for (Node protocol : List.of(locked, run)) {
            for (String family : names(protocol, "families")) {
                List<String> members = names(protocol, "families", family, "analyses");
                boolean byMetric = selectsChanged(names(protocol, "families", family, "outcomes"))
                        && members.stream()
                                .anyMatch(name -> selectsChanged(names(protocol, "analyses", name, "outcomes")));
                if (families.contains(family) || byMetric || members.stream().anyMatch(analyses::contains)) {
                    reached.addAll(members);
                }
            }
        }
        analyses.addAll(reached);
    }

    private boolean selectsChanged(List<String> outcomes) {
        return outcomes.isEmpty()
                ? !metrics.isEmpty()
                : outcomes.stream().anyMatch(name -> metrics.contains(metricOf(name)));
    }

    /** Each derived outcome may add a standard table. The table of participants counts only if it shows tests. */
    private Set<String> tables(List<Deviation> deviations) {
        Set<String> standard = new HashSet<>();
        for (int i = 0; !metrics.isEmpty() && i <= names(run, "derived").size(); i++) {
            standard.add(i == 0 ? "outcomes" : "outcomes-" + (i + 1));
        }
        Set<String> marked = new HashSet<>(displays("tables", deviations, standard));
        if (names(run, "report", "participants", "tests").stream()
                .anyMatch(name -> everything || analyses.contains(name))) {
            marked.add(Displays.PARTICIPANTS);
        }
        return Set.copyOf(marked);
    }

    /** The tables or figures that were changed, name something touched, or may show every metric. */
    private Set<String> displays(String kind, List<Deviation> deviations, Set<String> standard) {
        if (Trees.at(run, "report", kind).isEmpty()) {
            return Set.copyOf(standard);
        }
        Set<String> marked = new HashSet<>();
        for (String name : names(run, "report", kind)) {
            Node entry = Trees.at(run, "report", kind, name).orElseThrow();
            List<String> named =
                    Trees.texts(entry).map(DeviationImpact::metricOf).toList();
            boolean choosesOutcomes = named.stream().anyMatch(names(run, "metrics")::contains)
                    || named.stream().anyMatch(names(run, "derived")::contains)
                    || named.stream().anyMatch(names(run, "data", "outcomes", "variables")::contains);
            boolean changed = deviations.stream()
                    .map(Deviation::path)
                    .filter(path -> !Set.of("caption", "label").contains(path.get(path.size() - 1)))
                    .anyMatch(path -> path.equals(List.of("report", kind))
                            || (path.size() > 2 && path.subList(0, 3).equals(List.of("report", kind, name))));
            if (changed
                    || (!choosesOutcomes && !metrics.isEmpty())
                    || named.stream().anyMatch(text -> metrics.contains(text) || analyses.contains(text))) {
                marked.add(name);
            }
        }
        return Set.copyOf(marked);
    }

    private static Stream<String> values(Node entry) {
        return ((Node.Mapping) entry).entries().stream().flatMap(each -> Trees.texts(each.value()));
    }

    private static String metricOf(String outcome) {
        return outcome.split("/", -1)[0];
    }

    private static List<String> names(Node protocol, String... path) {
        return Trees.at(protocol, path).stream()
                .flatMap(node -> node.names().stream())
                .map(Node.Scalar::text)
                .toList();
    }
}
