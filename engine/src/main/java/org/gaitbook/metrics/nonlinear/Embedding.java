package org.gaitbook.metrics.nonlinear;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.dynamics.FalseNeighbours;
import org.gaitbook.dynamics.MutualInformation;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Count;
import org.gaitbook.protocol.PerChannel;
import org.gaitbook.protocol.Tense;
import org.gaitbook.recording.Walk;
import org.gaitbook.stats.Attempt;
import org.gaitbook.steps.AutoParameters;

/**
 * The delays and dimension of a state space, and their automatic choice. Exponents can be compared only if all
 * recordings share these, so the criteria are averaged over the study first: the delays are chosen, then the dimension.
 */
record Embedding(List<String> channels, Count dimension, PerChannel<Count> delay, int samplesPerStride)
        implements AutoParameters<Embedding> {

    static final Citation ROSENSTEIN = new Citation(
            "Rosenstein et al., 1993",
            "Rosenstein, M. T., Collins, J. J., & De Luca, C. J. (1993). A practical method for calculating largest"
                    + " Lyapunov exponents from small data sets. Physica D, 65(1–2), 117–134.");

    private static final Citation FRASER = new Citation(
            "Fraser & Swinney, 1986",
            "Fraser, A. M., & Swinney, H. L. (1986). Independent coordinates for strange attractors from mutual"
                    + " information. Physical Review A, 33(2), 1134–1140.");

    private static final Citation KENNEL = new Citation(
            "Kennel et al., 1992",
            "Kennel, M. B., Brown, R., & Abarbanel, H. D. I. (1992). Determining embedding dimension for phase-space"
                    + " reconstruction using a geometrical construction. Physical Review A, 45(6), 3403–3411.");

    private static final int LARGEST_DIMENSION = 10;

    private boolean anyDelay(Predicate<Count> test) {
        return channels.stream().map(delay::of).anyMatch(test);
    }

    @Override
    public boolean undecided() {
        return dimension.undecided() || anyDelay(Count::undecided);
    }

    @Override
    public int surveysNeeded() {
        return (dimension.undecided() ? 1 : 0) + (anyDelay(Count::undecided) ? 1 : 0);
    }

    @Override
    public Survey survey(Walk walk) {
        NormalisedStrides strides = new NormalisedStrides(walk, samplesPerStride);
        Map<String, double[]> curves = new HashMap<>();
        for (String channel : channels) {
            // A recording that is too short or flat is left out of the choice; its own exponent is then undefined, with
            // the reason.
            Attempt.of(() -> anyDelay(Count::undecided)
                            ? MutualInformation.curve(strides.of(channel), samplesPerStride)
                            : FalseNeighbours.fractions(
                                    strides.of(channel),
                                    delay.of(channel).value(),
                                    LARGEST_DIMENSION,
                                    samplesPerStride / 2))
                    .optional()
                    .ifPresent(curve -> curves.put(channel, curve));
        }
        return new Survey(curves);
    }

    @Override
    public Embedding decide(List<Survey> surveys) {
        if (anyDelay(Count::undecided)) {
            Map<String, Count> delays = new LinkedHashMap<>();
            channels.forEach(channel -> delays.put(
                    channel,
                    delay.of(channel).undecided()
                            ? Count.chosen(MutualInformation.firstMinimum(Survey.mean(surveys, channel)))
                            : delay.of(channel)));
            return new Embedding(channels, dimension, new PerChannel<>(Optional.empty(), delays), samplesPerStride);
        }
        int largest = channels.stream()
                .mapToInt(channel -> FalseNeighbours.dimension(Survey.mean(surveys, channel)))
                .max()
                .orElseThrow();
        return new Embedding(channels, Count.chosen(largest), delay, samplesPerStride);
    }

    String methods(boolean joint, Tense tense) {
        String delays = channels.stream().map(delay::of).distinct().count() == 1
                ? "a delay of " + delay.of(channels.get(0))
                : "delays of "
                        + Words.and(channels.stream()
                                .map(c -> delay.of(c) + " (" + c + ")")
                                .toList());
        String text = "with " + (dimension.undecided() ? "one embedding dimension" : "embedding dimension " + dimension)
                + (joint ? " per channel (" + (long) dimension.value() * channels.size() + " coordinates in all)" : "")
                + " and " + (anyDelay(Count::undecided) ? givenDelays() : delays + " points.");
        if (anyDelay(Count::automatic)) {
            List<String> chosen =
                    channels.stream().filter(c -> delay.of(c).automatic()).toList();
            text += " The delay" + (chosen.equals(channels) ? "" : " of " + Words.and(chosen))
                    + " " + tense.was() + " chosen as the first minimum of mutual information " + FRASER
                    + ", in 16 bins of equal count, averaged over all recordings.";
        }
        if (dimension.automatic()) {
            text += " The dimension " + tense.was()
                    + " chosen as the lowest at which every channel's share of false nearest neighbours "
                    + KENNEL + ", with thresholds of " + Digits.plain(FalseNeighbours.DISTANCE_RATIO)
                    + " times their distance and " + Digits.plain(FalseNeighbours.SIZE_IN_SD) + " SD"
                    + " and averaged over all recordings, is within one percentage point of its minimum over"
                    + " dimensions 1 to " + LARGEST_DIMENSION + ".";
        }
        return text;
    }

    /** The delays in words while some are still to be chosen. */
    private String givenDelays() {
        List<String> given = channels.stream()
                .filter(c -> !delay.of(c).undecided())
                .map(c -> delay.of(c) + " points for " + c)
                .toList();
        return "a delay per channel" + (given.isEmpty() ? "." : " (" + Words.and(given) + ").");
    }

    List<Citation> citations() {
        List<Citation> citations = new ArrayList<>(List.of(ROSENSTEIN));
        if (anyDelay(Count::automatic)) {
            citations.add(FRASER);
        }
        if (dimension.automatic()) {
            citations.add(KENNEL);
        }
        return citations;
    }
}
