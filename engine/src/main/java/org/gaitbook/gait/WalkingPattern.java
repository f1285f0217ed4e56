package org.gaitbook.gait;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One way of walking: a template for each foot, centred on its heel strike, and the usual time to the other foot's. */
final class WalkingPattern {

    /** How far a landing reaches each way from its heel strike, in strides; it stays clear of the other foot's. */
    static final double LANDING_REACH = 0.2;

    private static final int SEED_STRIDES_EACH_WAY = 2;

    /** Half the span over which braking is measured, in strides. */
    private static final double BRAKING_SPAN = 0.05;

    private final TrunkMotion motion;
    private final int[][] strikes;
    private final double[] steps;
    private final Template[] templates;
    private final Template[] landings;

    private WalkingPattern(TrunkMotion motion, int[][] strikes, double[] steps) {
        this.motion = motion;
        this.strikes = strikes;
        this.steps = steps;
        templates = new Template[] {template(0, 0.5), template(1, 0.5)};
        landings = new Template[] {template(0, LANDING_REACH), template(1, LANDING_REACH)};
    }

    /** A first pattern, from the strides in the middle of a regular stretch. */
    static WalkingPattern seed(TrunkMotion motion, Rhythm rhythm) {
        int stride = rhythm.stride();
        Template middle = new Template(motion, new int[] {rhythm.middle()}, stride / 2);
        int[] centres = new int[2 * SEED_STRIDES_EACH_WAY + 1];
        centres[SEED_STRIDES_EACH_WAY] = rhythm.middle();
        for (int k = SEED_STRIDES_EACH_WAY; k > 0; k--) {
            int mirror = centres.length - 1 - k;
            centres[k - 1] = middle.bestNear(centres[k] - stride, stride / 5);
            centres[mirror + 1] = middle.bestNear(centres[mirror] + stride, stride / 5);
        }
        int strike = new Template(motion, centres, stride).steepestBraking(-stride / 2, stride / 2, span(stride));
        return aroundStrikes(motion, shifted(centres, strike), stride);
    }

    /** A pattern from all the walking that this one found, so that it no longer depends on the first few strides. */
    WalkingPattern relearn(List<List<Footfall>> runs) {
        int stride = (int) Math.round(Series.median(runs.stream()
                .flatMapToDouble(run -> IntStream.range(2, run.size())
                        .mapToDouble(i -> run.get(i).at() - run.get(i - 2).at()))
                .toArray()));
        int[] centres = samples(runs, 0);
        int strike = new Template(motion, centres, stride).steepestBraking(-stride / 4, stride / 4, span(stride));
        return aroundStrikes(motion, shifted(centres, strike), stride);
    }

    /** The other foot lands at the sharpest braking between 35 and 65 % of the stride. */
    private static WalkingPattern aroundStrikes(TrunkMotion motion, int[] first, int stride) {
        int step =
                new Template(motion, first, stride).steepestBraking(stride * 35 / 100, stride * 65 / 100, span(stride));
        return new WalkingPattern(
                motion, new int[][] {first, shifted(first, step)}, new double[] {step, stride - step});
    }

    /** The same pattern with each foot's template averaged around that foot's own strikes, which sharpens it. */
    WalkingPattern sharpen(List<List<Footfall>> runs) {
        int[][] found = {samples(runs, 0), samples(runs, 1)};
        int stride = (int) stride();
        for (int foot = 0; foot < 2; foot++) {
            Template around = new Template(motion, found[foot], stride / 2);
            found[foot] = shifted(found[foot], around.steepestBraking(-span(stride), span(stride), span(stride)));
        }
        return new WalkingPattern(motion, found, steps);
    }

    private static int[] samples(List<List<Footfall>> runs, int foot) {
        return runs.stream()
                .flatMap(List::stream)
                .filter(footfall -> footfall.foot() == foot)
                .mapToInt(Footfall::at)
                .toArray();
    }

    private static int span(int stride) {
        return Math.max(1, (int) Math.round(BRAKING_SPAN * stride));
    }

    private static int[] shifted(int[] samples, int offset) {
        return Arrays.stream(samples).map(sample -> sample + offset).toArray();
    }

    /** The template one stride long, which tells the feet apart. */
    Template template(int foot) {
        return templates[foot];
    }

    /** The short template that times a heel strike. */
    Template landing(int foot) {
        return landings[foot];
    }

    private Template template(int foot, double reachInStrides) {
        return new Template(motion, strikes[foot], (int) Math.round(reachInStrides * stride()));
    }

    /** Samples from a strike of this foot to the next of the other. */
    double step(int foot) {
        return steps[foot];
    }

    double stride() {
        return steps[0] + steps[1];
    }
}
