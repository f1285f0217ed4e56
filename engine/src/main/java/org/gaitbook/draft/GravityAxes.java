package org.gaitbook.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.recording.Units;

/**
 * Three axes of an accelerometer whose means add up to gravity, so that the largest is the most nearly vertical.
 *
 * @param unit as the file states it, or else as the size of gravity shows it
 */
public record GravityAxes(ChannelSummary vertical, List<ChannelSummary> horizontal, String unit) {

    private static final double LEAST_G = 0.7;
    private static final double MOST_G = 1.2;
    private static final String ACCELERATION_NAME = "(?i).*acc.*|a?_?([xyz]|v|ml|ap)|[0-9]+";
    private static final String TRUNK_NAME = "(?i).*(lumbar|pelvis|sacrum|back|trunk).*";

    /** Of several sensors, that on the trunk, or else the first. */
    static Optional<GravityAxes> find(List<ChannelSummary> channels) {
        List<GravityAxes> found = new ArrayList<>();
        int first = 0;
        while (first + 3 <= channels.size()) {
            List<ChannelSummary> three = channels.subList(first, first + 3);
            boolean sensor = three.stream()
                    .allMatch(one -> mayBeAcceleration(one)
                            && one.unit().equals(three.get(0).unit()));
            Optional<GravityAxes> axes = sensor ? of(three) : Optional.empty();
            axes.ifPresent(found::add);
            // A column with no header may be a count or a time, with the sensor just after it.
            boolean named = !TextTable.isColumnNumber(three.get(0).name());
            first += axes.isPresent() || (sensor && named) ? 3 : 1;
        }
        return found.stream()
                .filter(axes -> axes.vertical.name().matches(TRUNK_NAME))
                .findFirst()
                .or(() -> found.stream().findFirst());
    }

    private static boolean mayBeAcceleration(ChannelSummary channel) {
        return channel.mean().isPresent()
                && channel.unit()
                        .map(unit -> Units.ACCELERATION.factor(unit).isPresent())
                        .orElse(channel.name().matches(ACCELERATION_NAME));
    }

    private static Optional<GravityAxes> of(List<ChannelSummary> three) {
        double size = Math.sqrt(three.stream()
                .mapToDouble(one -> one.mean().orElseThrow())
                .map(mean -> mean * mean)
                .sum());
        ChannelSummary vertical = three.stream()
                .max(Comparator.comparingDouble(one -> Math.abs(one.mean().orElseThrow())))
                .orElseThrow();
        return vertical.unit().map(List::of).orElse(List.of("g", "m/s^2")).stream()
                .filter(unit -> {
                    double inG = size
                            * Units.ACCELERATION.factor(unit).orElseThrow()
                            / Units.ACCELERATION.factor("g").orElseThrow();
                    return inG >= LEAST_G && inG <= MOST_G;
                })
                .findFirst()
                .map(unit -> new GravityAxes(
                        vertical,
                        three.stream()
                                .filter(one -> one.number() != vertical.number())
                                .toList(),
                        unit));
    }

    /** At rest an accelerometer reads +1 g along an axis that points up. */
    public boolean pointsUp() {
        return vertical.mean().orElseThrow() > 0;
    }
}
