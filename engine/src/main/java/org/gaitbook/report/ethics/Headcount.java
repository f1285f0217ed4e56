package org.gaitbook.report.ethics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A number of participants as it may be disclosed: exactly, as a range, or not at all. */
public record Headcount(long least, long most) {
    public static final Headcount HIDDEN = new Headcount(0, Integer.MAX_VALUE);

    /** A count that is part of no published total. Zero describes nobody, and is told. */
    public static Headcount of(long count, int smallest) {
        return count > 0 && count < smallest ? new Headcount(1, smallest - 1L) : new Headcount(count, count);
    }

    /**
     * The parts of a published total. Small parts are told as a range. So that subtraction cannot recover them, the first
     * large part is told only as far as it follows from the rest. If it is too small to leave every small part its whole
     * range, all are hidden. Which large part is taken depends on no size, since that would narrow the ranges.
     */
    public static List<Headcount> parts(List<Long> counts, int smallest) {
        List<Headcount> told = new ArrayList<>(
                counts.stream().map(count -> of(count, smallest)).toList());
        List<Long> small =
                counts.stream().filter(count -> count > 0 && count < smallest).toList();
        if (small.isEmpty()) {
            return told;
        }
        int cover = IntStream.range(0, counts.size())
                .filter(i -> counts.get(i) >= smallest)
                .findFirst()
                .orElse(-1);
        long rest = small.stream().mapToLong(count -> count).sum() + (cover < 0 ? 0 : counts.get(cover));
        long least = rest - small.size() * (smallest - 1L);
        if (least < smallest) {
            return Collections.nCopies(counts.size(), HIDDEN);
        }
        told.set(cover, new Headcount(least, rest - small.size()));
        return told;
    }

    public boolean exact() {
        return least == most;
    }

    /** The sum, which tells no more than its terms do. */
    public Headcount plus(Headcount other) {
        return equals(HIDDEN) || other.equals(HIDDEN) ? HIDDEN : new Headcount(least + other.least, most + other.most);
    }

    /** "12", "1 to 4" or "hidden". */
    public String words() {
        return equals(HIDDEN) ? "hidden" : exact() ? "" + least : least + " to " + most;
    }
}
