package org.gaitbook.outcomes;

import java.util.List;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Tense;
import org.gaitbook.recording.Trial;

/** Whether a study's values come from people or from a model, and the wording that its reports use for each. */
public enum Subjects {
    /** A sample of participants, each with a value in each of their cells. */
    PEOPLE("Data preparation", "Recordings", "Recording", "No participant has a value here.") {
        @Override
        public String banner(boolean simulated) {
            return simulated ? "Simulated data: these results describe no real person" : "";
        }

        @Override
        public String words(Design design, Tense tense) {
            List<String> factors = design.factors().stream()
                    .map(f -> Words.spaced(f.name() + " ("
                                    + String.join(", ", f.levels().names()) + ") ")
                            + (f.between() ? "between" : "within") + " participants")
                    .toList();
            return factors.isEmpty()
                    ? "Each participant " + tense.was() + " measured once."
                    : "The design has " + Words.and(factors) + ".";
        }

        @Override
        public String words(Trial trial) {
            return trial.words();
        }
    },

    /** The runs of a deterministic model: one exact value in each cell, and no participants. */
    MODEL_RUNS("Model", "Missing values", "Condition", "The model gives no value here.") {
        @Override
        public String banner(boolean simulated) {
            return "Results of a model: no person was measured";
        }

        @Override
        public String words(Design design, Tense tense) {
            List<String> factors = design.factors().stream()
                    .map(f -> Words.spaced(f.name()) + " ("
                            + String.join(", ", f.levels().names()) + ")")
                    .toList();
            return "The model is deterministic, and " + tense.was() + " run once"
                    + (factors.isEmpty()
                            ? "."
                            : " for each " + (factors.size() > 1 ? "combination of " : "") + Words.and(factors) + ".");
        }

        @Override
        public String words(Trial trial) {
            return trial.cell().levels().isEmpty()
                    ? "The model"
                    : Words.capital(trial.cell().words());
        }
    };

    private final String preparationHeading;
    private final String trialsHeading;
    private final String trialHeading;
    private final String noValue;

    Subjects(String preparationHeading, String trialsHeading, String trialHeading, String noValue) {
        this.preparationHeading = preparationHeading;
        this.trialsHeading = trialsHeading;
        this.trialHeading = trialHeading;
        this.noValue = noValue;
    }

    /** Whether they are enrolled and counted, and their means have a sampling error. */
    public boolean areSample() {
        return this == PEOPLE;
    }

    /** The warning on every page of a report, or empty if real people were measured. */
    public abstract String banner(boolean simulated);

    /** The design's sentence in the Methods. */
    public abstract String words(Design design, Tense tense);

    /** One trial, for a reader. */
    public abstract String words(Trial trial);

    /** The heading of the Methods' part on how the signals came about. */
    public String preparationHeading() {
        return preparationHeading;
    }

    /** The heading of the report's section on single trials. */
    public String trialsHeading() {
        return trialsHeading;
    }

    /** The heading of a column of trials. */
    public String trialHeading() {
        return trialHeading;
    }

    /** Why an empty cell has no statistic. */
    public String noValue() {
        return noValue;
    }
}
