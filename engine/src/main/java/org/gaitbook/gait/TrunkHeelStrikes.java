package org.gaitbook.gait;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Heel strikes from the accelerations of the lower trunk, by matching each step to the walker's own mean waveform.
 *
 * <ol>
 *   <li>The signal is turned upright and limited to 0.4–10 Hz.
 *   <li>Autocorrelation finds the most regular 8 s and their stride time, between 0.6 and 3 s.
 *   <li>The strides there are averaged into a template for each foot, whose heel strike is the steepest fall of forward
 *       acceleration, less any fall of the vertical. The templates are followed through the recording, averaged again
 *       over all steps found, and followed once more.
 *   <li>Each strike is timed by the waveform within a fifth of a stride of it alone. Its neighbours have no say, so the
 *       variability of stride time is neither smoothed nor inflated, and errors do not add up.
 *   <li>Regular stretches that remain, such as walking at a very different speed, get templates of their own.
 *   <li>The first and last strike of a run of steps, and any next to standing, are each a bout of one strike, so they are
 *       on record and never part of a stride. The slower strides that follow a start or lead to a stop remain.
 * </ol>
 *
 * <p>Weaknesses: a bout needs about four strides of like steps, so shuffling and very irregular walking are not found.
 * Other rhythmic movement of the trunk, such as running, climbing stairs or rocking, can count as walking.
 * If the forward axis
 * points backward, or a foot lands with no braking, stride times stay right but the strikes sit at another moment of
 * the step.
 */
public final class TrunkHeelStrikes {

    private static final double SHORTEST_RECORDING_S = 3;
    private static final int MOST_PATTERNS = 16;
    private static final int LEAST_SEED_STRIKES = 8;
    private static final double LEAST_SEED_LIKENESS = 0.75;

    /** A smooth waveform, with few cycles in a stride, is matched by chance more easily, so it must match better. */
    private static final double SMOOTH_CYCLES = 3.5;

    private static final double LEAST_SMOOTH_SEED_LIKENESS = 0.92;

    private final TrunkMotion motion;
    private final BitSet walked = new BitSet();

    private TrunkHeelStrikes(TrunkMotion motion) {
        this.motion = motion;
    }

    /**
     * The bouts of walking in order of time, none if there is no walking. Accelerations are in m/s², with or without
     * gravity; the vertical axis may point up or down.
     *
     * @throws Undefined if the rate is below 20 Hz or a sample is not a number
     */
    public static List<Bout> detect(double[] vertical, double @Nullable [] sideways, double[] forward, double rateHz) {
        double[][] axes = TrunkMotion.axes(vertical, sideways, forward, rateHz, "heel strikes");
        if (vertical.length < SHORTEST_RECORDING_S * rateHz) {
            return List.of();
        }
        return new TrunkHeelStrikes(new TrunkMotion(axes, rateHz)).bouts(rateHz);
    }

    private List<Bout> bouts(double recordedRateHz) {
        List<Bout> bouts = new ArrayList<>();
        for (StepRun stepRun : stepRuns()) {
            bouts.addAll(StepIntervals.split(stepRun.steadyStrikes(), recordedRateHz));
            for (int strike : stepRun.unsteadyStrikes(walked)) {
                bouts.add(new Bout(new int[] {strike}));
            }
        }
        bouts.sort(Comparator.comparingInt(bout -> bout.strikes()[0]));
        return List.copyOf(bouts);
    }

    private List<StepRun> stepRuns() {
        List<StepRun> stepRuns = new ArrayList<>();
        int patterns = 0;
        for (Rhythm rhythm : Rhythm.find(motion)) {
            if (patterns < MOST_PATTERNS
                    && walked.get(rhythm.start(), rhythm.end()).isEmpty()) {
                WalkingPattern seed = WalkingPattern.seed(motion, rhythm);
                if (holds(seed, rhythm)) {
                    stepRuns.addAll(follow(seed));
                    patterns++;
                }
            }
        }
        return stepRuns;
    }

    /** Whether the pattern explains a run of steps in and around the stretch that it came from. */
    private boolean holds(WalkingPattern seed, Rhythm rhythm) {
        int from = Math.max(0, rhythm.start() - 2 * rhythm.stride());
        int to = Math.min(motion.length(), rhythm.end() + 2 * rhythm.stride());
        boolean smooth = motion.frequency(rhythm.start(), rhythm.end()) * rhythm.stride() < SMOOTH_CYCLES;
        double least = smooth ? LEAST_SMOOTH_SEED_LIKENESS : LEAST_SEED_LIKENESS;
        return StepTracker.track(seed, from, to).stream()
                .anyMatch(run -> run.size() >= LEAST_SEED_STRIKES && StepTracker.likeness(run) >= least);
    }

    private List<StepRun> follow(WalkingPattern seed) {
        List<List<Footfall>> runs = trackUnexplained(seed);
        if (runs.isEmpty()) {
            return List.of();
        }
        WalkingPattern learnt = seed.relearn(runs);
        runs = trackUnexplained(learnt);
        if (runs.isEmpty()) {
            return List.of();
        }
        WalkingPattern pattern = learnt.sharpen(runs);
        List<StepRun> stepRuns =
                runs.stream().map(run -> new StepRun(motion, pattern, run)).toList();
        stepRuns.forEach(stepRun -> stepRun.claim(walked));
        return stepRuns;
    }

    private List<List<Footfall>> trackUnexplained(WalkingPattern pattern) {
        List<List<Footfall>> runs = new ArrayList<>();
        int from = walked.nextClearBit(0);
        while (from < motion.length()) {
            int next = walked.nextSetBit(from);
            int to = next < 0 ? motion.length() : next;
            runs.addAll(StepTracker.track(pattern, from, to));
            from = walked.nextClearBit(to);
        }
        return runs;
    }
}
