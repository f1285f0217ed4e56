package org.gaitbook.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gaitbook.data.formats.Clock;
import org.gaitbook.data.formats.StoredChannel;
import org.gaitbook.data.formats.StoredRecording;
import org.gaitbook.document.Digits;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;

/** Works out when the values of a stored channel were measured. */
public record StoredTiming(StoredRecording recording, Path file) {

    /** Stamps within this part of a sample of the stated rate's steps differ from them only by rounding. */
    private static final double ROUNDED_STEP = 0.3;

    private static final double MOST_DRIFT = 1e-3;

    Location where(int row) {
        return recording
                .rows()
                .map(rows -> Location.at(file, rows.lines()[row]))
                .orElse(Location.of(file));
    }

    /**
     * The channel's clock, at its own rate: from its time stamps, else its packet numbers, else its rows. There is none
     * if neither the file nor the protocol gives a rate.
     */
    public Optional<Clock> clock(StoredChannel channel, Optional<Clock.StatedRate> declared, List<Remark> remarks) {
        if (channel.values().length < 2) {
            throw Refusal.data(
                    Location.of(file),
                    "'" + channel.name()
                            + "' has fewer than 2 samples. Choose another column, or export the recording again");
        }
        Optional<Clock.StatedRate> stated = statedRate(channel);
        if (channel.seconds().filter(Clock::runs).isPresent()) {
            double[] seconds = channel.seconds().get();
            double meanHz = (seconds.length - 1) / (seconds[seconds.length - 1] - seconds[0]);
            Optional<Clock.StatedRate> nominal = stated.or(() ->
                    declared.filter(rate -> Math.abs(rate.hertz() / meanHz - 1) <= Clock.RATE_TOLERANCE));
            return stated.flatMap(
                            rate -> wholeSamples(seconds, rate.hertz()).map(numbers -> counted(numbers, rate, remarks)))
                    .or(() -> Optional.of(Clock.stamped(seconds, 1, nominal, this::where, remarks)));
        }
        Optional<double[]> packets =
                recording.rows().flatMap(StoredRecording.Rows::packets).filter(Clock::runs);
        return stated.or(() -> declared).map(rate -> {
            Clock clock = packets.map(numbers -> counted(numbers, rate, remarks))
                    .orElseGet(() -> Clock.even(channel.values().length, rate.hertz()));
            channel.seconds().ifPresent(seconds -> remarks.add(stampsUnused(seconds, clock, rate)));
            return clock;
        });
    }

    /** Stamps that are too coarse to time the samples still tell how long the recording lasted, to within one step. */
    private static Remark stampsUnused(double[] seconds, Clock clock, Clock.StatedRate rate) {
        double span = seconds[seconds.length - 1] - seconds[0];
        double step = span / Math.max(1, Arrays.stream(seconds).distinct().count() - 1);
        double counted = clock.last() / clock.rateHz();
        String text = "the time stamps stand still or repeat, so samples were counted instead; " + rate.words();
        if (!(span > 0)) {
            return Remark.note(text);
        }
        return Math.abs(counted - span) > step + Clock.RATE_TOLERANCE * span
                ? Remark.flag(
                        Flag.RATE,
                        text + ", which gives " + Digits.fixed(counted, 1) + " s, but the stamps span "
                                + Digits.fixed(span, 1) + " s")
                : Remark.note(text);
    }

    static Optional<Clock.StatedRate> statedRate(StoredChannel channel) {
        return channel.rateHz().stream()
                .filter(hertz -> hertz > 0 && Double.isFinite(hertz))
                .mapToObj(hertz -> new Clock.StatedRate(hertz, "the file states " + Digits.plain(hertz) + " Hz"))
                .findFirst();
    }

    private Clock counted(double[] numbers, Clock.StatedRate rate, List<Remark> remarks) {
        return Clock.stamped(numbers, 1 / rate.hertz(), Optional.of(rate), this::where, remarks);
    }

    /** Sample numbers, if the stamps are those of this rate, rounded. Interpolating by them would only blur the signal. */
    private static Optional<double[]> wholeSamples(double[] seconds, double rateHz) {
        double[] numbers = new double[seconds.length];
        for (int i = 1; i < seconds.length; i++) {
            double step = (seconds[i] - seconds[i - 1]) * rateHz;
            numbers[i] = numbers[i - 1] + Math.rint(step);
            double drift = Math.abs((seconds[i] - seconds[0]) * rateHz - numbers[i]);
            if (!(step > 0.5
                    && Math.abs(step - Math.rint(step)) < ROUNDED_STEP
                    && drift < ROUNDED_STEP + MOST_DRIFT * numbers[i])) {
                return Optional.empty();
            }
        }
        return Optional.of(numbers);
    }
}
