package org.gaitbook.draft;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One recording that was looked at, and in which gravity shows an accelerometer. */
record ExaminedRecording(Inspection inspection, List<Column> columns, Accelerometer sensor) {

    static Optional<ExaminedRecording> of(Inspection inspection) {
        List<Column> columns = Column.of(inspection);
        return Accelerometer.find(inspection, columns)
                .map(sensor -> new ExaminedRecording(inspection, columns, sensor));
    }

    GravityAxes axes() {
        return sensor.axes();
    }

    /** The numbers of the accelerometer's columns, in rising order. */
    List<Integer> accelerationColumns() {
        return Stream.concat(Stream.of(axes().vertical()), axes().horizontal().stream())
                .map(ChannelSummary::number)
                .sorted()
                .toList();
    }

    double[] values(ChannelSummary channel) {
        return inspection.stored().get(channel.number() - 1).values();
    }

    /** A channel as the protocol's {@code column} names it. */
    String column(ChannelSummary channel) {
        return inspection.header(channel).map(YamlText::word).orElse("" + channel.number());
    }

    /** Equal for sensors that were worn and exported alike. */
    List<String> wear() {
        return List.of(
                column(axes().vertical()),
                "" + axes().pointsUp(),
                sensor.countsPerG().isPresent() ? "counts" : axes().unit(),
                axes().horizontal().stream().map(this::column).toList().toString());
    }

    Optional<StepRhythm> rhythm(double rateHz) {
        double sign = axes().pointsUp() ? 1 : -1;
        return StepRhythm.of(
                Arrays.stream(values(axes().vertical()))
                        .map(value -> sign * value)
                        .toArray(),
                axes().horizontal().stream().map(this::values).toList(),
                rateHz);
    }
}
