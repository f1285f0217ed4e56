package org.gaitbook.metrics.linear;

import java.util.List;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.metrics.Channels;
import org.gaitbook.metrics.FewStrides;
import org.gaitbook.metrics.Metric;
import org.gaitbook.metrics.MetricValues;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.RecordingSchema;
import org.gaitbook.recording.Walk;
import org.gaitbook.signal.Harmonics;

/**
 * The smoothness of walking. Vertical and forward acceleration repeat with each step, so their even harmonics of the
 * stride carry the regular part; sideways acceleration repeats with each stride, so its odd harmonics do.
 */
@Type(
        name = "harmonic_ratio",
        meaning = "Summed amplitudes of the even harmonics of the stride over those of the odd ones.")
public record HarmonicRatio(
        @Key(value = Channels.MEANING, refers = Refers.CHANNEL)
        List<String> channels,

        @Key(
                value = "The channels whose ratio is inverted, as is usual sideways.",
                otherwise = "[]",
                refers = Refers.CHANNEL)
        List<String> oddOverEven,

        @Key(value = "How many harmonics, half of them even.", otherwise = "20", min = 2, max = 200)
        int harmonics,

        @Key(value = "Whether to transform each stride and average, or all strides as one walk.", otherwise = "stride")
        Over over)
        implements Metric {

    private static final Citation MENZ = new Citation(
            "Menz et al., 2003",
            "Menz, H. B., Lord, S. R., & Fitzpatrick, R. C. (2003). Acceleration patterns of the head and pelvis when"
                    + " walking on level and irregular surfaces. Gait & Posture, 18(1), 35–46.");

    /** A sum this much smaller than the other is rounding noise. */
    private static final double NOISE = 1e-12;

    public enum Over {
        STRIDE,
        WALK
    }

    @Override
    public String label() {
        return "Harmonic ratio";
    }

    @Override
    public int stridesNeeded(Part part) {
        return FewStrides.FOR_SHAPE;
    }

    @Override
    public List<Part> parts(RecordingSchema schema) {
        return Channels.parts(channels, channel -> "");
    }

    @Override
    public void check(RecordingSchema schema, Faults faults) {
        Channels.check(channels, faults);
        schema.requireStrides(this, faults);
        faults.addIf(harmonics % 2 != 0, "harmonics", "as many even as odd harmonics are needed. Give an even number");
        faults.addIf(
                !channels.containsAll(oddOverEven),
                "odd_over_even",
                "'odd_over_even' names a channel that is not measured. Add it to 'channels', or remove it");
    }

    @Override
    public void measure(Walk walk, MetricValues readings) {
        for (String channel : channels) {
            readings.put(
                    "",
                    channel,
                    () -> over == Over.WALK
                            ? ratio(
                                    Harmonics.amplitudes(
                                            Channels.varying(walk, channel),
                                            walk.kept().size(),
                                            harmonics),
                                    channel)
                            : Channels.meanOverStrides(
                                    walk,
                                    channel,
                                    x -> ratio(Harmonics.amplitudes(x, 0, x.length, harmonics), channel)));
        }
    }

    private double ratio(double[] amplitudes, String channel) {
        double odd = 0;
        double even = 0;
        for (int i = 0; i < amplitudes.length; i += 2) {
            odd += amplitudes[i];
            even += amplitudes[i + 1];
        }
        boolean inverted = oddOverEven.contains(channel);
        if ((inverted ? even : odd) <= NOISE * (odd + even)) {
            throw new Undefined(
                    "the signal " + channel + " has no " + (inverted ? "even" : "odd") + " harmonics to divide by");
        }
        return inverted ? odd / even : even / odd;
    }

    @Override
    public String methods(Tense tense) {
        return "The harmonic ratio " + MENZ + " of " + Words.spaced(Words.and(channels)) + " " + tense.was()
                + " computed "
                + (over == Over.STRIDE ? "for each stride, and averaged," : "over all analysed strides as one signal,")
                + " as the summed Fourier amplitudes of the even harmonics of the stride frequency over those of the odd"
                + " ones, among the first " + harmonics
                + (oddOverEven.isEmpty()
                        ? "."
                        : "; for " + Words.and(oddOverEven) + " the ratio " + tense.was() + " inverted.");
    }

    @Override
    public List<Citation> citations() {
        return List.of(MENZ);
    }
}
