package org.gaitbook.steps;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Tense;
import org.gaitbook.recording.Axes;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Side;
import org.gaitbook.recording.Walk;
import org.jspecify.annotations.Nullable;

/**
 * One {@code method} of {@link HeelStrikes}. To add one, write its record and name it in a provider of types. The
 * record's keys are written beside those of the step, and are accepted only with this method.
 */
public interface Detector {

    /** The channels and the foot that the step names. */
    record Input(
            Axes trunk,
            @Nullable String left,
            @Nullable String right,
            @Nullable Side foot) {

        /** The channels of the feet that are named, left first. */
        public List<String> feet() {
            return Stream.of(left, right).filter(Objects::nonNull).toList();
        }

        /** For a detector that uses no channel of a foot. */
        public void refuseFeet(Faults faults) {
            faults.addIf(
                    !feet().isEmpty(),
                    "method",
                    "this method does not use 'left' or 'right'. Choose heel_marker or foot_load, or remove them");
        }
    }

    /** Reports what it lacks in the input, and what it cannot use. */
    void check(Input input, RecordingSchema before, Faults faults);

    /** As {@link Step#admit}. */
    default void admit(Input input, Walk walk) {}

    /**
     * The walk with the strides that it finds, which may be none.
     *
     * @throws Undefined to exclude the recording, with the reason
     */
    Walk detect(Input input, Walk walk);

    /** Why a recording in which it finds no stride is excluded. */
    default String whyNoStrides() {
        return "no walking was found";
    }

    /** Adds any warnings about the strides that remain once those across gaps are dropped. */
    default Walk review(Walk walk) {
        return walk;
    }

    /** Whether it takes heel strikes from the recording's own events. */
    default boolean needsGivenHeelStrikes() {
        return false;
    }

    /** What it takes the channels {@code left} and {@code right} to measure. */
    default Map<ChannelRole, String> footRoles(Input input) {
        return Map.of();
    }

    /** The step's text for the Methods section. */
    String methods(Input input, Tense tense);

    /** The works that {@link #methods} cites. */
    default List<Citation> citations() {
        return List.of();
    }
}
