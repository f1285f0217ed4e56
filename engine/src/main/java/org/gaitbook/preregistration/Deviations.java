package org.gaitbook.preregistration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitbook.document.Words;
import org.gaitbook.published.Reproduction;
import org.gaitbook.sensitivity.Sensitivity;

/**
 * The outcome of comparing a run's protocol with its preregistered lock.
 *
 * @param lock empty if the protocol has none; then nothing differs, and nothing is marked
 * @param strayReasons the keys of the protocol's {@code deviations} that explain no difference
 */
public record Deviations(
        Optional<Locked> lock, List<Deviation> all, List<String> strayReasons, Exploratory exploratory, LockGaps gaps) {

    /** A run with no lock, and no word of one. */
    public static final Deviations NONE =
            new Deviations(Optional.empty(), List.of(), List.of(), Exploratory.NOTHING, LockGaps.NONE);
    /** The copy of the lock among the result files. */
    public static final String LOCK_FILE = "protocol.lock";

    /**
     * A lock.
     *
     * @param sha256 of the protocol that it holds
     * @param date as the lock states it, which proves nothing
     * @param text the whole file
     */
    public record Locked(String sha256, String date, String text) {}

    public Deviations with(LockGaps other) {
        return new Deviations(lock, all, strayReasons, exploratory, other);
    }

    /** One sentence on the whole, or nothing without a lock. */
    public Optional<String> summary() {
        return lock.map(locked -> all.isEmpty()
                ? "The protocol is the same as its lock, dated " + locked.date() + gaps.proviso() + "."
                : "The protocol has " + Words.count(all.size(), "deviation") + " from its lock, dated " + locked.date()
                        + gaps.proviso() + ".");
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(gaps.warnings(lock.isPresent()));
        List<String> unexplained = all.stream()
                .filter(each -> !each.explained())
                .map(Deviation::key)
                .toList();
        if (!unexplained.isEmpty()) {
            warnings.add("The protocol's 'deviations' gives no reason for " + Words.some(unexplained) + ".");
        }
        for (String key : strayReasons) {
            warnings.add("The reason given for '" + key + "' in 'deviations' matches no difference"
                    + (lock.isEmpty()
                            ? ", because the protocol has no lock."
                            : " from the lock. Correct its key, or remove it."));
        }
        return warnings;
    }

    /** Whether a followed result is exploratory: itself touched, chosen after the lock, or tried on other values. */
    public boolean touches(Sensitivity.Followed result) {
        return exploratory.touches(result.pointer())
                || changed("sensitivity", "vary")
                || changed("sensitivity", "results", result.name(), "result")
                || changed("sensitivity", "results", result.name(), "threshold");
    }

    /** Whether the agreement with published values under each specification is exploratory. */
    public boolean touchesAgreement(Optional<Reproduction> reproduction) {
        return changed("sensitivity", "vary")
                || reproduction.stream().flatMap(each -> each.groups().stream()).anyMatch(exploratory::touches);
    }

    /** Whether a deviation lies at a key, above it or beneath it. */
    private boolean changed(String... key) {
        return all.stream().map(Deviation::path).anyMatch(path -> {
            int shared = Math.min(path.size(), key.length);
            return path.subList(0, shared).equals(List.of(key).subList(0, shared));
        });
    }

    /** The cell of a result file's column {@code exploratory}, which is empty without a lock. */
    public String cell(boolean touched) {
        return lock.isEmpty() ? "" : "" + touched;
    }

    /** The rows of {@code deviations.csv}, with its header. */
    public Stream<List<String>> rows() {
        return Stream.concat(
                Stream.of(List.of("key", "change", "old", "new", "reason")),
                all.stream().map(d -> List.of(d.key(), d.change(), d.before(), d.after(), d.reason())));
    }
}
