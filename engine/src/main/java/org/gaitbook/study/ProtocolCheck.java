package org.gaitbook.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.data.cohort.ParticipantSource;
import org.gaitbook.displays.Display;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Fault;
import org.gaitbook.metrics.MetricEntry;
import org.gaitbook.metrics.ModelMetric;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Origins;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Registry;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.simulation.Effect;
import org.gaitbook.steps.StepEntry;

/**
 * Checks the sections of a protocol against each other. A section that could not be read in full is skipped, so that
 * one mistake does not cause many error messages.
 */
final class ProtocolCheck {

    private final Protocol protocol;
    private final Node.Mapping written;
    private final Origins origins;
    private final List<Fault> faults;
    private final NameCheck names;

    ProtocolCheck(Protocol protocol, Node.Mapping written, Origins origins, List<Fault> faults) {
        this.protocol = protocol;
        this.written = written;
        this.origins = origins;
        this.faults = faults;
        names = new NameCheck(origins, faults);
    }

    /** Returns what the recordings hold after the steps, if that can be known. */
    Optional<RecordingSchema> run() {
        boolean designSound = faultless("design");
        boolean dataSound = faultless("data");
        boolean metricsSound = faultless("metrics");
        if (designSound) {
            names.checkAgainst(protocol, protocol.design());
            checkAnalyses();
            protocol.derivations().check(this::of);
            protocol.enrolment().check(protocol.design(), of(protocol.enrolment()));
        }
        if (!dataSound) {
            return Optional.empty();
        }
        OutcomeProvider source = OutcomeProvider.of(protocol);
        of(protocol)
                .addIf(
                        protocol.data().model() != null && !protocol.derived().isEmpty(),
                        "derived",
                        "outcomes are derived for each participant, and a model has none. Remove 'derived'");
        if (designSound) {
            source.check(origins, faults);
        }
        if (source.schema().isEmpty()) {
            refuseRecordingWork(source);
            checkOutcomes(RecordingSchema.EMPTY);
            return Optional.of(RecordingSchema.EMPTY);
        }
        names.checkAgainst(protocol.simulation(), protocol.scopeAtStart());
        checkEffects();
        Optional<RecordingSchema> schema = designSound
                        && !(source instanceof ModelRuns)
                        && whole("steps", protocol.steps().size())
                ? checkSteps()
                : Optional.empty();
        if (schema.isPresent() && faultless("steps")) {
            new EpisodeCheck(protocol, origins, faults).run();
        }
        protocol.metrics().forEach((name, entry) -> {
            if ((entry.metric() instanceof ModelMetric) != (source instanceof ModelRuns)) {
                refuseOtherKind(entry);
            } else if (entry.metric().needsSignals() && !protocol.scopeAtStart().hasSignals()) {
                refuseWithoutSignals(entry.metric(), of(entry));
            } else if (names.checkAgainst(entry.metric(), schema.orElse(protocol.scopeAtStart()))) {
                schema.ifPresent(after -> entry.metric().check(after, of(entry)));
            }
            entry.metric()
                    .baseline()
                    .keySet()
                    .forEach(
                            factor -> of(entry)
                                    .addIf(
                                            protocol.design().groups().containsKey(factor),
                                            "baseline",
                                            "'" + factor
                                                    + "' is a group, and a baseline is the same participant's. Name a condition"));
            if (name.contains("/") || name.equals(Characteristics.PREFIX)) {
                of(entry).add("a metric cannot be named '" + name + "', as outcomes are named after it. Rename it");
            }
        });
        if (metricsSound && whole("metrics", protocol.metrics().size())) {
            RecordingSchema after = schema.orElse(protocol.scopeAtStart());
            names.checkPlots(
                    protocol,
                    protocol.metrics().entrySet().stream()
                            .flatMap(e -> e.getValue().plots(e.getKey(), after).stream())
                            .toList());
            checkOutcomes(schema.orElse(protocol.scopeAtStart()));
        }
        return source instanceof ModelRuns ? source.schema() : schema;
    }

    private void checkOutcomes(RecordingSchema schema) {
        if (whole("derived", protocol.derived().size())) {
            protocol.outcomes(schema).ifPresent(outcomes -> {
                names.checkAgainst(protocol, outcomes);
                if (faultless("design")) {
                    names.checkResults(protocol, outcomes);
                }
            });
        }
    }

    private void refuseRecordingWork(OutcomeProvider source) {
        String reason = "' work on recordings, and data." + source.method().typeName()
                + " gives none. Remove them, or read recordings instead";
        of(protocol).addIf(!protocol.steps().isEmpty(), "steps", "'steps" + reason);
        of(protocol).addIf(!protocol.metrics().isEmpty(), "metrics", "'metrics" + reason);
    }

    private static void refuseWithoutSignals(Method method, Faults faults) {
        faults.add("'" + method.typeName()
                + "' works on sampled channels, and data.strides has none. Remove it, or read data.signals instead");
    }

    private void refuseOtherKind(MetricEntry entry) {
        String type = "'" + entry.metric().typeName();
        of(entry)
                .add(
                        entry.metric() instanceof ModelMetric
                                ? type + "' needs data.model. Remove it, or choose a metric for recordings"
                                : type + "' works on recordings, and data.model gives none. Use "
                                        + Words.or(
                                                Registry.of(ModelMetric.class).keySet()));
    }

    private void checkEffects() {
        ParticipantSource people = protocol.data().participants();
        Set<String> known = people == null ? Set.of() : people.characteristics().keySet();
        for (Effect effect : protocol.simulation().effects()) {
            of(effect)
                    .addIf(
                            !effect.series().isEmpty() && protocol.data().strides() == null,
                            "series",
                            "'series' makes tables of strides, and this study reads none. Remove it");
            of(effect).addIf(effect.when().containsValue(List.of()), "when", "'when' lists no level. Name one");
            effect.characteristics().forEach((name, normal) -> {
                if (!known.contains(name)) {
                    of(normal)
                            .add("'" + name + "' is not a characteristic under data.participants. "
                                    + Spelling.remedy(name, known));
                }
            });
        }
    }

    /** Follows the steps for each cell of the design, as {@code when} can give each its own. */
    private Optional<RecordingSchema> checkSteps() {
        List<RecordingSchema> scopes = new ArrayList<>();
        Set<List<StepEntry>> followed = new HashSet<>();
        for (Cell cell : protocol.design().cells(protocol.design().names())) {
            List<StepEntry> own = protocol.steps().stream()
                    .filter(entry -> entry.appliesTo(cell) || !appliesAnywhere(entry))
                    .toList();
            if (followed.add(own)) {
                RecordingSchema schema = protocol.scopeAtStart();
                for (StepEntry entry : own) {
                    if (entry.step().needsSignals() && !schema.hasSignals()) {
                        refuseWithoutSignals(entry.step(), of(entry));
                        continue;
                    }
                    names.checkAgainst(entry.step(), schema);
                    schema = entry.step().check(schema, of(entry));
                }
                scopes.add(schema);
            }
        }
        if (scopes.stream()
                        .map(schema -> List.of(schema.channels(), schema.series()))
                        .distinct()
                        .count()
                > 1) {
            of(protocol)
                    .add(
                            "steps",
                            "because of 'when', recordings differ in their channels, units or in having strides,"
                                    + " so their outcomes cannot be compared. Give such a step to every level");
        }
        return scopes.stream().findFirst();
    }

    /** False only for a misspelt level, which is reported by itself. */
    private boolean appliesAnywhere(StepEntry entry) {
        return entry.when().entrySet().stream()
                .filter(e -> protocol.design().names().contains(e.getKey()))
                .allMatch(e -> protocol.design().factor(e.getKey()).levels().names().stream()
                        .anyMatch(e.getValue()::contains));
    }

    private void checkAnalyses() {
        Design design = protocol.design();
        NameCheck quiet = new NameCheck(origins, new ArrayList<>());
        Predicate<AnalysisEntry> known =
                entry -> quiet.checkAgainst(entry, design) && quiet.checkAgainst(entry.analysis(), design);
        protocol.analyses().values().stream().filter(known).forEach(entry -> entry.check(design, of(entry)));
        if (!whole("analyses", protocol.analyses().size())) {
            return;
        }
        names.check(protocol, Refers.ANALYSIS, protocol.analyses().keySet(), "an analysis");
        Display.Context context =
                new Display.Context(design, protocol.analyses(), part -> quiet.checkAgainst(part, design), this::of);
        protocol.report().displays().forEach(display -> display.check(context));
    }

    private Faults of(Object record) {
        return origins.faults(record, faults);
    }

    /** Whether every item of a section was read. */
    private boolean whole(String section, int read) {
        if (misspelt(section)) {
            return false;
        }
        Node node = written.get(section).orElse(new Node.Sequence(List.of(), written.location()));
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().size() == read;
        }
        return node.isBlank() || node.names().size() == read;
    }

    private boolean misspelt(String section) {
        return written.entry(section).isEmpty()
                && written.names().stream()
                        .anyMatch(key ->
                                Spelling.nearest(key.text(), List.of(section)).isPresent());
    }

    /** Whether no fault so far lies on the lines of a section. */
    private boolean faultless(String section) {
        Optional<Integer> from =
                written.entry(section).map(entry -> entry.key().location().line());
        if (from.isEmpty()) {
            return !misspelt(section);
        }
        int until = written.entries().stream()
                .mapToInt(entry -> entry.key().location().line())
                .filter(line -> line > from.get())
                .min()
                .orElse(Integer.MAX_VALUE);
        return faults.stream()
                .noneMatch(fault -> fault.location().line() >= from.get()
                        && fault.location().line() < until);
    }
}
