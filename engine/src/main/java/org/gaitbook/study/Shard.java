package org.gaitbook.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.gaitbook.data.cohort.RecordingFile;
import org.gaitbook.faults.Refusal;
import org.gaitbook.sensitivity.SensitivitySection;
import org.gaitbook.steps.AutoParameters;

/**
 * One of several subsets of a study's recordings, whose results go into the study's cache ({@code Memo}). A shard only
 * saves time for a later run: that run computes whatever it does not find, so no result depends on which shards ran, or
 * when.
 *
 * <p>An automatic choice needs a pass over all recordings. A shard does its own part of a pass first, and then whatever
 * the others have not yet done. Run in stages, shards therefore share those passes too.
 *
 * @param index from 1 to {@code count}
 * @param stage the pass, counted from 1, after whose share to stop
 */
public record Shard(int index, int count, OptionalInt stage) {

    /** Ends a shard's work on one protocol. */
    private static final class StageDone extends RuntimeException {}

    /** The passes for automatic choices, in the specification that needs most, and one for measuring. */
    public static int stages(Study study) {
        int most = passes(recordings(study).protocol());
        for (Study alternative : alternatives(study)) {
            most = Math.max(most, passes(alternative.protocol()));
        }
        return most + 1;
    }

    private static int passes(Protocol protocol) {
        return protocol.steps().stream()
                        .mapToInt(entry -> entry.step().surveysNeeded())
                        .sum()
                + protocol.metrics().values().stream()
                        .mapToInt(entry -> entry.metric().surveysNeeded())
                        .sum();
    }

    /** Computes this share for the protocol, and for each specification of its sensitivity analysis. */
    public void run(Study study, Workers workers) {
        compute(study, workers);
        for (Study alternative : alternatives(study)) {
            try {
                compute(alternative, workers);
            } catch (Refusal e) {
                // The final run reports a specification that fails, with the reason.
            }
        }
    }

    private void compute(Study study, Workers workers) {
        try {
            recordings(study).share(study, workers, this);
        } catch (StageDone e) {
            // The next stage goes on from here, once every shard has come so far.
        }
    }

    private static Recordings recordings(Study study) {
        if (OutcomeProvider.of(study.protocol()) instanceof Recordings recordings) {
            return recordings;
        }
        throw Refusal.protocol(
                study.checked().origins().location(study.protocol().data()),
                "there are no recordings to share out. Use 'gaitbook run' without --shard");
    }

    private static List<Study> alternatives(Study study) {
        SensitivitySection section = study.protocol().sensitivity();
        List<Study> all = new ArrayList<>();
        if (section == null || section.vary().isEmpty()) {
            return all;
        }
        SpecificationGrid grid = SpecificationGrid.of(study.checked(), section);
        for (List<Integer> choices : grid.combinations()) {
            try {
                all.add(new Study(grid.protocol(choices), study.folder(), study.memo()));
            } catch (Refusal e) {
                // Values that do not go together leave nothing to compute.
            }
        }
        return all;
    }

    /** Neighbours stay together, so that each share has a like mixture of conditions. */
    <T> List<T> of(List<T> all) {
        return all.subList((int) ((index - 1L) * all.size() / count), (int) ((long) index * all.size() / count));
    }

    /** Counts the passes over a cohort, and stops at this shard's stage. */
    AutoParameterChoice.Pass passes(List<RecordingFile> cohort, Workers workers) {
        Set<RecordingFile> own = new HashSet<>(of(cohort));
        AtomicInteger passes = new AtomicInteger();
        return (task, files, job) -> {
            workers.map(task, files.stream().filter(own::contains).toList(), job);
            if (stage.equals(OptionalInt.of(passes.incrementAndGet()))) {
                throw new StageDone();
            }
            // Each shard starts at its own place, so that shards at work together repeat little.
            int start = (int) ((index - 1L) * files.size() / count);
            List<RecordingFile> turned = new ArrayList<>(files);
            Collections.rotate(turned, -start);
            List<List<AutoParameters.Survey>> surveys = new ArrayList<>(workers.map(task, turned, job));
            Collections.rotate(surveys, start);
            return surveys;
        };
    }
}
