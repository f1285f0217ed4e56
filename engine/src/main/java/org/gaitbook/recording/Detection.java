package org.gaitbook.recording;

import java.util.List;
import java.util.Optional;

/**
 * Diagnostics from the {@code heel_strikes} step, kept here because later steps may cut or change the signals.
 *
 * @param passedOver the times that look like walking but gave no stride
 * @param byDefault the default detector's strides, where another detector on the trunk was chosen and can be compared
 */
public record Detection(TrunkStates trunk, List<TimeInterval> passedOver, Optional<List<Span>> byDefault) {
    static final Detection NONE = new Detection(TrunkStates.UNKNOWN, List.of(), Optional.empty());
}
