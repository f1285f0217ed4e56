package org.gaitbook.preregistration;

import java.util.List;

/**
 * One difference between a protocol and its lock.
 *
 * @param path the keys that lead to it
 * @param before the locked value, or empty if the key was added
 * @param after the value that was run, or empty if the key was removed
 * @param reason the protocol's, or {@link #NO_REASON}
 */
public record Deviation(List<String> path, String before, String after, String reason) {
    public static final String NO_REASON = "no reason given";

    /** Such as {@code analyses.main.alpha}. */
    public String key() {
        return String.join(".", path);
    }

    /** "added", "removed" or "changed". */
    public String change() {
        if (before.isEmpty()) {
            return "added";
        }
        return after.isEmpty() ? "removed" : "changed";
    }

    public boolean explained() {
        return !reason.equals(NO_REASON);
    }

    /** The difference and its reason, as a sentence. */
    public String words() {
        String what = before.isEmpty() || after.isEmpty() || before.length() + after.length() > 80
                ? " was " + change()
                : " was changed from " + before + " to " + after;
        return key() + what + (explained() ? ". Reason: " : ": ") + reason + (reason.matches("(?s).*[.!?]") ? "" : ".");
    }
}
