package org.gaitbook.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.analyses.regression.Predictor;
import org.gaitbook.data.DataSection;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.outcomes.Subjects;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.results.MethodsText;
import org.gaitbook.sensitivity.SensitivitySection;
import org.gaitbook.steps.StepEntry;
import org.gaitbook.study.CheckedProtocol;
import org.gaitbook.study.OutcomeProvider;
import org.gaitbook.study.Protocol;
import org.gaitbook.study.SpecificationGrid;

/** Draws up a plan from a protocol alone. It opens no data file. */
public final class Planner {
    private Planner() {}

    public static Plan plan(CheckedProtocol checked) {
        Protocol protocol = checked.protocol();
        List<Outcome> outcomes = outcomes(checked);
        if (checked.outcomes().isEmpty()) {
            checked.requireOutcomes(outcomes);
        }
        Subjects subjects = protocol.data().model() == null ? Subjects.PEOPLE : Subjects.MODEL_RUNS;
        EmptyTables emptyTables =
                new EmptyTables(protocol.pointerCheck(outcomes), subjects, protocol.analyses(), protocol.alpha());
        return new Plan(
                protocol.about(),
                protocol.design(),
                subjects,
                predictions(protocol, outcomes),
                sampleSizes(protocol),
                subjects.areSample() ? exclusionRules(protocol) : List.of(),
                methods(protocol, outcomes),
                Optional.ofNullable(protocol.sensitivity())
                        .filter(section -> !section.vary().isEmpty())
                        .map(section -> alternatives(checked, section, outcomes)),
                emptyTables.declared(protocol.report(), protocol.data().participants()),
                emptyTables.ofAnalyses());
    }

    /** Where only the data would tell the outcomes, those that the protocol names stand for them. */
    private static List<Outcome> outcomes(CheckedProtocol checked) {
        return checked.outcomes().orElseGet(() -> {
            Protocol protocol = checked.protocol();
            List<String> named = checked.origins().mentions(protocol).stream()
                    .filter(mention -> List.of(Refers.OUTCOME, Refers.OUTCOMES, Refers.PREDICTOR)
                            .contains(mention.refers()))
                    .flatMap(mention -> mention.node().names().stream()
                            .map(Node.Scalar::text)
                            .map(name -> mention.refers() == Refers.PREDICTOR
                                    ? Predictor.of(name).name()
                                    : name))
                    .filter(name -> !name.split("/", 2)[0].equals(Characteristics.PREFIX)
                            && !protocol.design().names().contains(name)
                            && !protocol.derived().containsKey(name))
                    .distinct()
                    .toList();
            return protocol.withCharacteristics(
                    named.isEmpty()
                            ? List.of(new Outcome("outcome", "Each outcome", "", ""))
                            : named.stream()
                                    .map(name -> new Outcome(name, Words.heading(name), "", ""))
                                    .toList());
        });
    }

    private static List<Plan.Prediction> predictions(Protocol protocol, List<Outcome> outcomes) {
        return protocol.hypotheses().entrySet().stream()
                .map(e -> new Plan.Prediction(
                        e.getKey(),
                        e.getValue(),
                        e.getValue().rules().stream()
                                .map(rule ->
                                        rule.words(protocol.design(), outcomes, protocol.analyses(), protocol.alpha()))
                                .toList()))
                .toList();
    }

    private static Plan.Alternatives alternatives(
            CheckedProtocol checked, SensitivitySection section, List<Outcome> outcomes) {
        SpecificationGrid grid = SpecificationGrid.of(checked, section);
        List<String> followed = new ArrayList<>(section.results().values().stream()
                .map(chosen -> words(chosen, checked.protocol(), outcomes))
                .toList());
        if (checked.protocol().published() != null) {
            followed.add("The agreement with the published values.");
        }
        return new Plan.Alternatives(grid.parameters(), grid.combinations().size(), followed);
    }

    private static String words(SensitivitySection.Chosen chosen, Protocol protocol, List<Outcome> outcomes) {
        ResultPointer result = chosen.result();
        Stream<String> parts = Stream.of(
                Outcome.select(outcomes, List.of(result.outcomeName())).stream()
                        .map(Outcome::words)
                        .findFirst()
                        .orElse(""),
                result.levelWords(protocol.design()),
                Words.spaced(result.termName()).replace(" - ", " − "),
                "the " + Words.spaced(result.statistic())
                        + Optional.ofNullable(result.analysis())
                                .map(protocol.analyses()::get)
                                .map(entry -> " in the analysis “" + entry.words() + "”")
                                .orElse(""),
                chosen.threshold() == null ? "" : "against the threshold " + Digits.plain(chosen.threshold()));
        return Words.capital(parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(", "))) + ".";
    }

    private static List<AnalysisResult> sampleSizes(Protocol protocol) {
        OutcomeTable empty = new OutcomeTable(protocol.design(), List.of(), List.of(), List.of());
        return protocol.analyses().entrySet().stream()
                .filter(e -> !e.getValue().analysis().needsData())
                .map(e -> e.getValue().run(e.getKey(), empty, protocol.alpha(), protocol.seed()))
                .toList();
    }

    private static MethodsText methods(Protocol protocol, List<Outcome> outcomes) {
        return MethodsText.of(
                        protocol.design(),
                        protocol.data().methods(OutcomeProvider.of(protocol).method()),
                        protocol.steps(),
                        protocol.metrics(),
                        protocol.analyses().values().stream()
                                .filter(entry -> entry.analysis().needsData())
                                .toList(),
                        outcomes,
                        protocol.alpha(),
                        Tense.FUTURE)
                .withDerived(protocol.derivations().methods(outcomes, Tense.FUTURE))
                .with(protocol.families(), protocol.analyses(), outcomes, Tense.FUTURE);
    }

    private static List<String> exclusionRules(Protocol protocol) {
        DataSection data = protocol.data();
        List<String> rules = new ArrayList<>();
        if (!protocol.design().names().isEmpty()) {
            rules.add("Data at a level that the design does not list will be excluded.");
        }
        if (data.outcomes() != null) {
            rules.add("A participant with no value at all will be excluded.");
        } else {
            rules.add(
                    data.unreadable() == DataSection.Unreadable.EXCLUDE
                            ? "A recording that cannot be read will be excluded."
                            : "A recording that cannot be read will stop the analysis; it will not be excluded.");
            for (StepEntry entry : protocol.steps()) {
                if (entry.step().excludesData()) {
                    rules.add(MethodsText.step(entry, Tense.FUTURE));
                }
            }
            if (!protocol.steps().isEmpty()) {
                rules.add(
                        "A recording on which a step of the data preparation cannot be carried out will be excluded.");
            }
        }
        rules.add("A value that is missing or cannot be computed will not be imputed.");
        rules.add("Every excluded participant and recording will be listed in the report, with the reason.");
        return rules;
    }
}
