package org.gaitbook.gait;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive heel strikes of alternating feet, with none missed or doubled. A stride runs from one strike to the next
 * but one, and never from one bout into another. Which foot a bout starts with is not known.
 *
 * <p>A bout of fewer than three strikes holds no stride; it records strikes that must not become one.
 *
 * @param strikes sample indices, rising
 */
@SuppressWarnings("ArrayRecordComponent") // Copied on the way in and out, and compared by content.
public record Bout(int[] strikes) {

    public Bout {
        strikes = strikes.clone();
        for (int i = 1; i < strikes.length; i++) {
            if (strikes[i] <= strikes[i - 1]) {
                throw new IllegalArgumentException("Heel strikes must be in rising order");
            }
        }
    }

    @Override
    public int[] strikes() {
        return strikes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bout bout && Arrays.equals(strikes, bout.strikes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(strikes);
    }

    @Override
    public String toString() {
        return "Bout" + Arrays.toString(strikes);
    }
}
