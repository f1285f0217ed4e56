package org.gaitbook.steps;

import java.util.Map;
import java.util.Optional;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Method;
import org.gaitbook.recording.Axes;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Walk;

/** One rule of a protocol's {@code steps}. To add a type, write its record and name it in its package's provider of types. */
public interface Step extends Method, AutoParameters<Step> {

    /** A count of episodes, each of so many strides, that may have to lie between turns. */
    record EpisodeCut(int strides, int count, boolean betweenTurns) {}

    /** Reports what does not fit the recording as it will be before this step, and says how it will be after. */
    RecordingSchema check(RecordingSchema before, Faults faults);

    /**
     * Refuses a recording that this step can never work on, computing nothing.
     *
     * @throws Refusal naming the file
     */
    default void admit(Walk walk) {}

    /**
     * Does the step.
     *
     * @throws Undefined to exclude the recording, with the reason
     */
    Walk apply(Walk walk);

    /** Whether it works on sampled channels, and so cannot work on a table of strides. */
    default boolean needsSignals() {
        return true;
    }

    /** Whether it is an exclusion rule: one whose purpose is to leave out samples or strides. */
    default boolean excludesData() {
        return false;
    }

    /** Whether it takes heel strikes from the recording's own events. */
    default boolean needsGivenHeelStrikes() {
        return false;
    }

    /** Whether the turns are known after it. */
    default boolean findsTurns() {
        return false;
    }

    /** The channels in which it finds heel strikes or turns. */
    default Map<ChannelRole, String> channelRoles() {
        return Map.of();
    }

    /** The trunk accelerations that it turns upright. */
    default Optional<Axes> alignedAxes() {
        return Optional.empty();
    }

    /** The episodes that it cuts the strides into. */
    default Optional<EpisodeCut> episodeCut() {
        return Optional.empty();
    }

    /** Whether it can add, move or drop strides, and so cannot come after {@link Episodes}. */
    default boolean changesStrides() {
        return true;
    }
}
