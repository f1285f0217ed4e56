package org.gaitbook.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitbook.data.cohort.Cohort;
import org.gaitbook.data.tables.OutcomeTables;
import org.gaitbook.faults.Fault;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.TrialValues;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Origins;
import org.gaitbook.quality.RecordingResult;
import org.gaitbook.recording.RecordingSchema;

/**
 * Produces a study's outcomes from one kind of data. All later stages are the same for every kind. To add one, give it
 * a key in {@link DataSection}, implement this, and name it in {@link #of}.
 */
public sealed interface OutcomeProvider permits Recordings, GivenOutcomes, ModelRuns {
    /**
     * What a source gave.
     *
     * @param outcomes without the participants' characteristics
     * @param trials those that are analysed
     * @param decided the steps and metrics as they were run
     */
    record Yield(
            Cohort cohort,
            List<Outcome> outcomes,
            List<TrialValues> trials,
            List<RecordingResult> recordings,
            Pipeline decided) {}

    /** The provider for a protocol whose {@code data} has no fault. */
    static OutcomeProvider of(Protocol protocol) {
        return Stream.<Optional<OutcomeProvider>>of(
                        Optional.ofNullable(protocol.data().signals())
                                .map(signals -> new Recordings(protocol, signals, signals.schema())),
                        Optional.ofNullable(protocol.data().strides())
                                .map(strides -> new Recordings(protocol, strides, strides.schema())),
                        Optional.ofNullable(protocol.data().model()).map(model -> new ModelRuns(protocol, model)),
                        Optional.ofNullable(protocol.data().outcomes())
                                .map(tables -> new GivenOutcomes(protocol, new OutcomeTables(tables))))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    /** Its words in the Methods. */
    Method method();

    /** What a trial holds before the first step, or nothing if steps and metrics have nothing to work on. */
    Optional<RecordingSchema> schema();

    /** Reports what does not fit the design. */
    void check(Origins origins, List<Fault> faults);

    /** Its outcomes, if the protocol alone tells them. */
    Optional<List<Outcome>> declared(RecordingSchema afterSteps);

    /** Its outcomes, from the data if need be. */
    List<Outcome> outcomes(Study study);

    /** Reads every file, computing nothing. */
    Cohort inspect(Study study, Workers workers);

    Yield measure(Study study, Workers workers);

    /** Writes made-up data, and returns the number of files of trials. */
    int simulate(Study study, Workers workers);
}
