package org.gaitbook.analyses;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.protocol.Cell;

/** Each participant's values at the levels of one factor, in the order of the participants. */
public record LevelValues(List<Cell> levels, List<Map<Cell, Double>> participants) {

    public static LevelValues of(AnalysisData sample, String factor) {
        Map<String, Map<Cell, Double>> byParticipant = new LinkedHashMap<>();
        for (Observation each : sample.observations(List.of(factor))) {
            byParticipant
                    .computeIfAbsent(each.participant(), id -> new HashMap<>())
                    .put(each.cell(), each.value());
        }
        return new LevelValues(sample.cells(List.of(factor)), List.copyOf(byParticipant.values()));
    }

    /** Only the participants with a value at each of these levels. */
    public LevelValues having(List<Cell> needed) {
        return new LevelValues(
                levels,
                participants.stream()
                        .filter(own -> own.keySet().containsAll(needed))
                        .toList());
    }

    /** Only the participants with so many values. */
    public LevelValues withAtLeast(int values) {
        return new LevelValues(
                levels,
                participants.stream().filter(own -> own.size() >= values).toList());
    }

    public double[] at(Cell level) {
        return participants.stream()
                .map(own -> own.get(level))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
