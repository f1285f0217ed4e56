package org.gaitbook.quality;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.Walk;

/**
 * A subset of a recording's values, enough to detect a duplicate, even one that was rounded or saved in another layout.
 *
 * @param length in samples or strides
 */
public record Fingerprint(int length, List<Probes> series) {
    public static final Fingerprint NONE = new Fingerprint(0, List.of());

    private static final int PLACES = 64;
    private static final double SHARE_OF_CHANGE = 0.1;

    /** Fewer values could agree by chance. */
    private static final int SHORTEST = 8;

    /** Values at evenly spread places of one channel, and how far a copy's may lie from them. */
    public record Probes(List<Double> values, double tolerance) {
        static Probes of(double[] all) {
            double change = 0;
            for (int i = 1; i < all.length; i++) {
                change += Math.abs(all[i] - all[i - 1]);
            }
            return new Probes(
                    IntStream.range(0, PLACES)
                            .mapToObj(i -> all[(int) ((long) i * all.length / PLACES)])
                            .toList(),
                    SHARE_OF_CHANGE * change / (all.length - 1));
        }

        boolean matches(Probes other) {
            double allowed = Math.min(tolerance, other.tolerance);
            int agreeing = 0;
            while (agreeing < PLACES && Math.abs(values.get(agreeing) - other.values.get(agreeing)) <= allowed) {
                agreeing++;
            }
            return agreeing == PLACES;
        }
    }

    /** The fingerprint of a recording as it was read. */
    public static Fingerprint of(Walk walk) {
        List<double[]> series = walk.table().isPresent()
                ? List.of(walk.kept().stream().mapToDouble(walk::duration).toArray())
                : walk.signals().channels().values().stream()
                        .map(Channel::values)
                        .toList();
        int length = series.get(0).length;
        return length < SHORTEST
                ? NONE
                : new Fingerprint(length, series.stream().map(Probes::of).toList());
    }

    /** Constant recordings are flagged as flat, not as copies of each other. */
    boolean matches(Fingerprint other) {
        boolean same = length == other.length && series.size() == other.series.size();
        for (int i = 0; same && i < series.size(); i++) {
            same = series.get(i).matches(other.series.get(i));
        }
        return same && series.stream().anyMatch(probes -> probes.tolerance() > 0);
    }
}
