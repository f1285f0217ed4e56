package org.gaitbook.recording;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which channels are the accelerations of the trunk. */
public record Axes(
        @Nullable String vertical,
        @Nullable String sideways,
        @Nullable String forward) {

    public static final Axes NONE = new Axes(null, null, null);

    public List<String> named() {
        return Stream.of(vertical, sideways, forward).filter(Objects::nonNull).toList();
    }

    public boolean hasVerticalAndForward() {
        return vertical != null && forward != null;
    }

    /** In m/s², as are the other two. */
    public double[] vertical(Signals signals) {
        return Units.ACCELERATION.convert(signals.channel(Objects.requireNonNull(vertical)));
    }

    public double @Nullable [] sideways(Signals signals) {
        return sideways == null ? null : Units.ACCELERATION.convert(signals.channel(sideways));
    }

    public double[] forward(Signals signals) {
        return Units.ACCELERATION.convert(signals.channel(Objects.requireNonNull(forward)));
    }
}
