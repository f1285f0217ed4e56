package org.gaitbook.simulation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code simulation}: what {@code simulate} and {@code demo} make up. It has no effect on real data. */
public record SimulationSection(
        @Key(
                value = "Participants in each group.",
                otherwise = "" + SimulationSection.USUAL_GROUP,
                min = 1,
                max = 10_000)
        int participants,

        @Key(
                value =
                        "What each channel measures. Left out, it is taken from the steps and from the names V, ML, AP, yaw and those of the roles.",
                otherwise = "{}",
                refers = Refers.CHANNEL)
        Map<String, Role> channels,

        @Key(
                value = "How people walk and what they are like. A later entry overrides an earlier one.",
                otherwise = "[]")
        List<Effect> effects) {

    private static final int USUAL_GROUP = 10;

    /** Whether it holds only defaults, as in a filled-in protocol that had no such section. */
    public boolean isStandard() {
        return participants == USUAL_GROUP && channels.isEmpty() && effects.isEmpty();
    }

    /** The last value that the effects give for a cell, or else the standard one. */
    <T> T value(Cell cell, Function<Effect, @Nullable T> trait, T standard) {
        T value = standard;
        for (Effect effect : effects) {
            if (cell.matches(effect.when())) {
                value = Objects.requireNonNullElse(trait.apply(effect), value);
            }
        }
        return value;
    }
}
