package org.gaitbook.gait;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of steps, divided into steady walking and the steps that lead into and out of it. */
final class StepRun {

    /** How far the landing may move a strike from where the whole stride put it, in strides. */
    private static final double TIMING_RANGE = 0.05;

    /** The trunk is standing where it moves less than this share of how it moves in the walk. */
    private static final double STANDING = 0.3;

    /** Starting and stopping take up to about three steps, each softer than the one nearer to steady walking. */
    private static final int MOST_SOFT_STEPS = 3;

    /** A closing step may land with only this share of the usual impact. */
    private static final double LEAST_CLOSING_SIZE = 0.05;

    /** A first step lands firmly; anything softer before it is the shift of weight that prepares it. */
    private static final double LEAST_OPENING_SIZE = 0.25;

    private final TrunkMotion motion;
    private final WalkingPattern pattern;
    private final List<Footfall> run;
    private final int stride;
    private final int firstSteady;
    private final int endSteady;

    StepRun(TrunkMotion motion, WalkingPattern pattern, List<Footfall> run) {
        this.motion = motion;
        this.pattern = pattern;
        this.run = run;
        stride = (int) pattern.stride();
        double walking = motion.intensity(at(0), at(run.size() - 1));
        int first = at(0) < stride ? 0 : 1;
        int end = at(run.size() - 1) + stride >= motion.length() ? run.size() : run.size() - 1;
        while (first < end && stands(at(first) - 3 * stride / 2, walking)) {
            first++;
        }
        while (first < end && stands(at(end - 1) + stride / 2, walking)) {
            end--;
        }
        firstSteady = first;
        endSteady = end;
    }

    private int at(int step) {
        return run.get(step).at();
    }

    /** Whether the trunk is still for a stride's time; what was not recorded is not taken for standing. */
    private boolean stands(int from, double walking) {
        return from + stride / 2 > 0
                && from + stride / 2 < motion.length()
                && motion.intensity(from, from + stride) < STANDING * walking;
    }

    /** Marks the samples in which no other strike can lie. */
    void claim(BitSet walked) {
        claim(walked, at(0), at(run.size() - 1));
    }

    private void claim(BitSet walked, int first, int last) {
        walked.set(Math.max(0, first - stride / 3), last + stride / 3);
    }

    /** The recorded samples of the strikes that may make strides. */
    int[] steadyStrikes() {
        return time(run.subList(firstSteady, endSteady));
    }

    /** The recorded samples of the strikes before and after those, wherever no other walk has claimed the time. */
    int[] unsteadyStrikes(BitSet walked) {
        List<Footfall> unsteady = new ArrayList<>(run.subList(0, firstSteady));
        unsteady.addAll(run.subList(endSteady, run.size()));
        unsteady.addAll(softSteps(run.get(0), -1, walked));
        unsteady.addAll(softSteps(run.get(run.size() - 1), 1, walked));
        return time(unsteady);
    }

    private List<Footfall> softSteps(Footfall edge, int direction, BitSet walked) {
        List<Footfall> steps = new ArrayList<>();
        Footfall next = softStep(edge, direction);
        while (next != null && !walked.get(next.at()) && steps.size() < MOST_SOFT_STEPS) {
            steps.add(next);
            claim(walked, next.at(), next.at());
            next = softStep(next, direction);
        }
        return steps;
    }

    /** The strongest landing about one step away, if there is one. Either foot may land, as in closing the feet. */
    private @Nullable Footfall softStep(Footfall from, int direction) {
        Footfall best = null;
        double strongest = direction < 0 ? LEAST_OPENING_SIZE : LEAST_CLOSING_SIZE;
        for (int step = stride / 3 + 1; step <= 3 * stride / 4; step++) {
            int at = from.at() + direction * step;
            for (int foot = 0; foot < 2 && canBeTimed(at); foot++) {
                Template.Match match = pattern.landing(foot).match(at);
                if (match.likeness() * match.size() > strongest) {
                    strongest = match.likeness() * match.size();
                    best = new Footfall(at, foot, match.likeness());
                }
            }
        }
        return best;
    }

    private boolean canBeTimed(int at) {
        double margin = WalkingPattern.LANDING_REACH * stride;
        return at >= margin && at < motion.length() - margin;
    }

    private int[] time(List<Footfall> footfalls) {
        int range = (int) Math.ceil(TIMING_RANGE * stride);
        return footfalls.stream()
                .filter(footfall -> canBeTimed(footfall.at()))
                .mapToInt(footfall -> {
                    Template landing = pattern.landing(footfall.foot());
                    return motion.recordedSample(landing.between(landing.bestNear(footfall.at(), range)));
                })
                .toArray();
    }
}
