package org.gaitbook.gait;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Simulated trunk accelerations with known heel strikes: a bounce and a sway that follow the phase of each step, and an
 * impact at each strike, where forward acceleration falls most steeply. The walker stands for 4 s before and after.
 */
final class SyntheticWalk {

    static final double GRAVITY = 9.81;

    final double rateHz;
    final double[] strikesS;
    final double[] vertical;
    final double[] sideways;
    final double[] forward;

    /** Steps vary independently, so that stride time has about the given CV; {@code limp} is one foot's share. */
    SyntheticWalk(double rateHz, int steps, double strideS, double cvPercent, double limp) {
        this(rateHz, strikes(steps, strideS, cvPercent, limp), limp == 0.5 ? 1 : 0.5);
    }

    SyntheticWalk(double rateHz, double[] strikesS, double weakFoot) {
        this.rateHz = rateHz;
        this.strikesS = strikesS;
        Random random = new Random(2);
        int n = sample(strikesS[strikesS.length - 1] + 4);
        vertical = random.doubles(n, GRAVITY - 0.1, GRAVITY + 0.1).toArray();
        sideways = random.doubles(n, -0.1, 0.1).toArray();
        forward = random.doubles(n, -0.1, 0.1).toArray();
        for (int step = 0; step < strikesS.length; step++) {
            addImpact(step, step % 2 == 0 ? 1 : weakFoot);
            if (step + 1 < strikesS.length) {
                addSwing(step);
            }
        }
    }

    static double[] strikes(int steps, double strideS, double cvPercent, double limp) {
        Random random = new Random(1);
        double[] strikes = new double[steps];
        strikes[0] = 4;
        for (int i = 1; i < steps; i++) {
            double share = (i % 2 == 1 ? limp : 1 - limp) + random.nextGaussian() * cvPercent / 100 / Math.sqrt(2);
            strikes[i] = strikes[i - 1] + strideS * share;
        }
        return strikes;
    }

    private void addImpact(int step, double size) {
        for (int i = sample(strikesS[step] - 0.25); i < sample(strikesS[step] + 0.25); i++) {
            double t = (i / rateHz - strikesS[step]) / 0.04;
            forward[i] -= size * 3 * t * Math.exp(-t * t / 2);
            vertical[i] += size * 2 * Math.exp(-(t - 1) * (t - 1) / 2);
        }
    }

    private void addSwing(int step) {
        for (int i = sample(strikesS[step]); i < sample(strikesS[step + 1]); i++) {
            double phase = (i / rateHz - strikesS[step]) / (strikesS[step + 1] - strikesS[step]);
            vertical[i] += 1.5 * Math.cos(2 * Math.PI * (phase - 0.1));
            forward[i] -= Math.sin(2 * Math.PI * phase);
            sideways[i] += 0.8 * Math.sin(Math.PI * (step + phase));
        }
    }

    int sample(double timeS) {
        return (int) Math.round(timeS * rateHz);
    }

    /** Makes the trunk still for a while. */
    void still(double fromS, double toS) {
        Arrays.fill(vertical, sample(fromS), sample(toS), GRAVITY);
        Arrays.fill(sideways, sample(fromS), sample(toS), 0);
        Arrays.fill(forward, sample(fromS), sample(toS), 0);
    }

    List<Bout> detect() {
        return TrunkHeelStrikes.detect(vertical, sideways, forward, rateHz);
    }

    /** The number of the true strike nearest to a sample. */
    int stepAt(int sample) {
        int found = Arrays.binarySearch(strikesS, sample / rateHz);
        int next = Math.min(strikesS.length - 1, found < 0 ? -found - 1 : found);
        return next > 0 && sample / rateHz - strikesS[next - 1] < strikesS[next] - sample / rateHz ? next - 1 : next;
    }
}
