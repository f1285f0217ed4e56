package org.gaitbook.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.families.FamilyResult;
import org.gaitbook.data.cohort.Cohort;
import org.gaitbook.displays.Displays;
import org.gaitbook.hypotheses.HypothesisResult;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.outcomes.Subjects;
import org.gaitbook.outcomes.TrialValues;
import org.gaitbook.preregistration.Deviations;
import org.gaitbook.protocol.Design;
import org.gaitbook.published.Reproduction;
import org.gaitbook.quality.RecordingResult;
import org.gaitbook.recording.Exclusion;
import org.gaitbook.sensitivity.Sensitivity;

/**
 * Everything that a run found. A report is drawn from this alone.
 *
 * @param recordings all that lie within the design, analysed or excluded
 * @param trials the measurements of every analysed trial, from recordings or not
 * @param table the defined values of the analysed recordings, and the participants who have one
 */
public record Results(
        StudyDescription about,
        Cohort cohort,
        List<RecordingResult> recordings,
        List<TrialValues> trials,
        OutcomeTable table,
        List<AnalysisResult> analyses,
        List<FamilyResult> families,
        List<HypothesisResult> hypotheses,
        MethodsText methods,
        Displays displays,
        Optional<Sensitivity> sensitivity,
        Optional<Reproduction> reproduction,
        Deviations deviations,
        Provenance provenance) {

    /** What a reader calls one participant's data in one condition. */
    public String trialNoun() {
        return recordings.isEmpty() ? "trial" : "recording";
    }

    /** Whether trials are numbered as repeats, which all are once {@code data.repeats} is set. */
    public boolean hasRepeats() {
        return trials.stream().anyMatch(values -> values.trial().isRepeat());
    }

    /** What the values were measured on. */
    public Subjects subjects() {
        return table.subjects();
    }

    public Design design() {
        return table.design();
    }

    public List<RecordingResult> analysed() {
        return recordings.stream()
                .filter(recording -> recording.exclusion().isEmpty())
                .toList();
    }

    public List<Exclusion> exclusions() {
        return Stream.concat(cohort.exclusions().stream(), recordings.stream().flatMap(r -> r.exclusion().stream()))
                .toList();
    }

    /** The time spans that the protocol leaves out of recordings. */
    public List<Exclusion> excludedSpans() {
        return recordings.stream().flatMap(r -> r.excludedSpans().stream()).toList();
    }

    /** The exclusions, then the excluded time spans. */
    public List<Exclusion> leftOut() {
        return Stream.concat(exclusions().stream(), excludedSpans().stream()).toList();
    }

    /** What a reader must know before trusting the numbers. */
    public List<String> warnings() {
        return Stream.concat(
                        Stream.concat(deviations.warnings().stream(), Warnings.of(this).stream()),
                        reproduction.stream().flatMap(each -> each.warnings().stream()))
                .toList();
    }
}
