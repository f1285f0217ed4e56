package org.gaitbook.gait;

import java.util.Arrays;

/** The mean waveform around several like moments of a walk, matched to the signal under a Hann taper. */
final class Template {

    private final TrunkMotion motion;
    private final int reach;
    private final double[] taper;
    private final double[][] waveform;
    private final double energy;

    /** Averages the samples within {@code reach} of each centre; beyond the recording the signal counts as still. */
    Template(TrunkMotion motion, int[] centres, int reach) {
        this.motion = motion;
        this.reach = reach;
        taper = new double[2 * reach + 1];
        Arrays.setAll(taper, k -> 0.5 + 0.5 * StrictMath.cos(Math.PI * (k - reach) / (reach + 1)));
        waveform = new double[TrunkMotion.AXES][taper.length];
        double sum = 0;
        for (int axis = 0; axis < TrunkMotion.AXES; axis++) {
            double[] signal = motion.axis(axis);
            for (int k = 0; k < taper.length; k++) {
                for (int centre : centres) {
                    int i = centre + k - reach;
                    waveform[axis][k] += i >= 0 && i < signal.length ? signal[i] / centres.length : 0;
                }
                sum += taper[k] * waveform[axis][k] * waveform[axis][k];
            }
        }
        energy = sum;
    }

    /**
     * How the signal around one sample compares with the template.
     *
     * @param likeness the correlation, from −1 to 1
     * @param size the signal's amplitude over the template's
     */
    record Match(double likeness, double size) {}

    Match match(int centre) {
        int first = Math.max(0, reach - centre);
        int end = Math.min(taper.length, motion.length() + reach - centre);
        double product = 0;
        double signalEnergy = 0;
        for (int axis = 0; axis < TrunkMotion.AXES; axis++) {
            double[] signal = motion.axis(axis);
            double[] shape = waveform[axis];
            for (int k = first; k < end; k++) {
                double sample = signal[centre + k - reach];
                double tapered = taper[k] * sample;
                product += tapered * shape[k];
                signalEnergy += tapered * sample;
            }
        }
        return signalEnergy > 0 && energy > 0
                ? new Match(product / Math.sqrt(signalEnergy * energy), Math.sqrt(signalEnergy / energy))
                : new Match(0, 0);
    }

    /** The sample within {@code range} of {@code near} that is most like the template. */
    int bestNear(int near, int range) {
        int best = near;
        double highest = match(near).likeness();
        for (int i = near - range; i <= near + range; i++) {
            double likeness = match(i).likeness();
            if (likeness > highest) {
                highest = likeness;
                best = i;
            }
        }
        return best;
    }

    /** The top of the parabola through the likeness at a best sample and its two neighbours. */
    double between(int best) {
        double before = match(best - 1).likeness();
        double after = match(best + 1).likeness();
        double bend = before - 2 * match(best).likeness() + after;
        return bend < 0 ? best + Math.max(-0.5, Math.min(0.5, (before - after) / (2 * bend))) : best;
    }

    /**
     * Where the forward acceleration falls most over {@code span} samples each way, as an offset from the centre. Any
     * fall of the vertical counts against it: a landing loads the leg, so braking as the load ebbs is a later stage of
     * the step, though it can be as steep.
     */
    int steepestBraking(int firstOffset, int lastOffset, int span) {
        int best = firstOffset;
        for (int offset = firstOffset; offset <= lastOffset; offset++) {
            if (braking(offset, span) > braking(best, span)) {
                best = offset;
            }
        }
        return best;
    }

    private double braking(int offset, int span) {
        return fall(TrunkMotion.FORWARD, offset, span) - Math.max(0, fall(TrunkMotion.VERTICAL, offset, span));
    }

    private double fall(int axis, int offset, int span) {
        double fall = 0;
        for (int k = 1; k <= span; k++) {
            fall += waveform[axis][reach + offset - k] - waveform[axis][reach + offset + k];
        }
        return fall;
    }
}
