package org.gaitbook.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.families.Family;
import org.gaitbook.analyses.lookup.PointerCheck;
import org.gaitbook.data.DataSection;
import org.gaitbook.derived.Derivation;
import org.gaitbook.derived.Derivations;
import org.gaitbook.displays.ReportSection;
import org.gaitbook.document.Words;
import org.gaitbook.hypotheses.Hypothesis;
import org.gaitbook.metrics.MetricEntry;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Method;
import org.gaitbook.published.PublishedSection;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.results.EnrolmentSection;
import org.gaitbook.results.EthicsSection;
import org.gaitbook.results.StudyDescription;
import org.gaitbook.sensitivity.SensitivitySection;
import org.gaitbook.simulation.SimulationSection;
import org.gaitbook.steps.StepEntry;
import org.jspecify.annotations.Nullable;

/** A whole protocol. Each stage is handed only its own part. */
public record Protocol(
        @Key("The version of the protocol language, which is 1.")
        int protocol,

        @Key("The study's title.") String title,

        @Key(value = "The authors, as the report prints them.", otherwise = "[]")
        List<String> authors,

        @Key("What the study sets out to learn.") @Nullable String aims,

        @Key(value = "The seed of every random number.", otherwise = "1")
        int seed,

        @Key(
                value = "The significance level. Intervals have the confidence 1 − alpha.",
                otherwise = "0.05",
                above = 0,
                below = 1)
        double alpha,

        @Key(value = "The groups and conditions.", otherwise = "{}")
        Design design,

        @Key(value = "Who is to take part, and how many.", otherwise = "{}")
        EnrolmentSection enrolment,

        @Key(value = "The approval, and what else the ethics report needs.", otherwise = "{}")
        EthicsSection ethics,

        @Key("Where the data are, and what they hold.") DataSection data,

        @Key(value = "How each recording is prepared, in order.", otherwise = "[]")
        List<StepEntry> steps,

        @Key(value = "What is computed from each recording, by name.", otherwise = "{}")
        Map<String, MetricEntry> metrics,

        @Key(value = "Outcomes that are computed from others by a formula, by name.", otherwise = "{}")
        Map<String, Derivation> derived,

        @Key(value = "The statistics, by name.", otherwise = "{}")
        Map<String, AnalysisEntry> analyses,

        @Key(value = "Sets of tests whose p values are corrected together, by name.", otherwise = "{}")
        Map<String, Family> families,

        @Key(value = "Predictions with the rules that decide them, by name.", otherwise = "{}")
        Map<String, Hypothesis> hypotheses,

        @Key(value = "The report's tables, figures and prose.", otherwise = "{}")
        ReportSection report,

        @Key("A paper's printed values, to be set beside the computed ones.") @Nullable
        PublishedSection published,

        @Key("The lock file, relative to the protocol. Left out, it is NAME.lock beside NAME.yaml, if that exists.")
        @Nullable
        String lock,

        @Key(
                value = "The reason for each difference from the lock, by its key or a leading part of it.",
                otherwise = "{}")
        Map<String, String> deviations,

        @Key("Other values to try for any parameters, and the results to follow through them.") @Nullable
        SensitivitySection sensitivity,

        @Key(value = "The made-up cohort of a dry run.", otherwise = "{}")
        SimulationSection simulation) {

    public static final int VERSION = 1;

    public StudyDescription about() {
        return new StudyDescription(
                title, authors, Optional.ofNullable(aims), alpha, enrolment, ethics, report.grant());
    }

    /** Its steps, metrics and analyses. */
    Stream<Method> methods() {
        return Stream.<Stream<Method>>of(
                        steps.stream().map(StepEntry::step),
                        metrics.values().stream().map(MetricEntry::metric),
                        analyses.values().stream().map(AnalysisEntry::analysis))
                .flatMap(each -> each);
    }

    public PointerCheck pointerCheck(List<Outcome> outcomes) {
        return new PointerCheck(
                design, outcomes, Characteristics.categories(data.participants()), analyses, families.values());
    }

    /** What a recording holds before the first step. */
    RecordingSchema scopeAtStart() {
        return OutcomeProvider.of(this).schema().orElse(RecordingSchema.EMPTY);
    }

    /** Every outcome in order, if the protocol alone tells them. */
    Optional<List<Outcome>> outcomes(RecordingSchema schema) {
        return OutcomeProvider.of(this).declared(schema).map(this::withCharacteristics);
    }

    public Derivations derivations() {
        return new Derivations(derived, design);
    }

    /** These outcomes, then the derived ones, then the participants' numeric characteristics. */
    public List<Outcome> withCharacteristics(List<Outcome> measured) {
        List<Outcome> known = Characteristics.outcomes(data.participants());
        List<Outcome> inputs = Stream.concat(measured.stream(), known.stream()).toList();
        return Stream.of(measured, derivations().outcomes(inputs), known)
                .flatMap(List::stream)
                .toList();
    }

    /** The outcomes of the metrics. Two metrics that a reader would call the same are told apart by their names. */
    List<Outcome> measured(RecordingSchema schema) {
        List<Outcome> outcomes = new ArrayList<>();
        metrics.forEach((name, entry) -> {
            boolean shared = metrics.values().stream()
                            .filter(other -> other.words().equals(entry.words()))
                            .count()
                    > 1;
            outcomes.addAll(entry.outcomes(
                    name, shared ? entry.words() + " “" + Words.spaced(name) + "”" : entry.words(), schema));
        });

        return List.copyOf(outcomes);
    }
}
