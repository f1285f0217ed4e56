package org.gaitbook.gait;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The strikes of one foot, and which intervals between them are strides. A missed strike makes an interval twice as
 * long as those around it. An extra one makes an interval of half or less, and as either of its ends may be the false
 * one, the intervals beside it are no strides either.
 */
public final class FootStrikes {

    private static final double LONGEST = 1.5;
    private static final double SHORTEST = 0.6;
    private static final double FASTEST_SECONDS = 0.4;
    private static final double SLOWEST_SECONDS = 5;
    private static final int NEIGHBOURS = 7;

    private final int[] strikes;
    private final boolean[] stride;

    /** If fewer than half of the intervals can be strides, the signal is not of walking and none is. */
    public FootStrikes(int[] strikes, double rateHz) {
        this.strikes = strikes.clone();
        double[] seconds = IntStream.range(1, strikes.length)
                .mapToDouble(i -> (strikes[i] - strikes[i - 1]) / rateHz)
                .toArray();
        stride = new boolean[seconds.length];
        Arrays.fill(stride, true);
        for (int i = 0; i < seconds.length; i++) {
            double usual = Series.median(Arrays.copyOfRange(
                    seconds, Math.max(0, i - NEIGHBOURS), Math.min(seconds.length, i + NEIGHBOURS + 1)));
            if (seconds[i] < Math.max(FASTEST_SECONDS, SHORTEST * usual)) {
                Arrays.fill(stride, Math.max(0, i - 1), Math.min(seconds.length, i + 2), false);
            } else if (seconds[i] > Math.min(SLOWEST_SECONDS, LONGEST * usual)) {
                stride[i] = false;
            }
        }
        if (2 * IntStream.range(0, stride.length).filter(i -> stride[i]).count() < stride.length) {
            Arrays.fill(stride, false);
        }
    }

    public int[] strikes() {
        return strikes.clone();
    }

    /** Whether the interval from this strike to the next is a stride. */
    public boolean startsStride(int strike) {
        return strike >= 0 && strike < stride.length && stride[strike];
    }

    /** The strikes of both feet, in runs in which the feet alternate and every interval of one foot is a stride. */
    public List<Bout> boutsWith(FootStrikes other) {
        List<Bout> bouts = new ArrayList<>();
        List<Integer> run = new ArrayList<>();
        int mine = 0;
        int theirs = 0;
        boolean lastWasMine = false;
        while (mine < strikes.length || theirs < other.strikes.length) {
            boolean isMine =
                    theirs == other.strikes.length || (mine < strikes.length && strikes[mine] < other.strikes[theirs]);
            FootStrikes foot = isMine ? this : other;
            int index = isMine ? mine++ : theirs++;
            int sample = foot.strikes[index];
            if (!run.isEmpty()) {
                boolean inStride = run.size() == 1
                        ? (isMine ? other.startsStride(theirs - 1) : startsStride(mine - 1))
                        : foot.startsStride(index - 1);
                if (isMine == lastWasMine || !inStride || sample == run.get(run.size() - 1)) {
                    bouts.add(bout(run));
                    run.clear();
                }
            }
            run.add(sample);
            lastWasMine = isMine;
        }
        if (!run.isEmpty()) {
            bouts.add(bout(run));
        }
        return bouts;
    }

    private static Bout bout(List<Integer> run) {
        return new Bout(run.stream().mapToInt(Integer::intValue).toArray());
    }
}
