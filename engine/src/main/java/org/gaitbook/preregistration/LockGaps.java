package org.gaitbook.preregistration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaitbook.document.Words;

/**
 * The limits of a lock: what a reader might assume that it fixes, though it does not.
 *
 * @param openFamilies the families whose members depend on the columns that a table happens to have
 * @param otherLocks the names of locks of this study that lie beside the protocol, and are not used
 */
public record LockGaps(List<String> openFamilies, List<Renumbered> renumbered, List<String> otherLocks) {

    public static final LockGaps NONE = new LockGaps(List.of(), List.of(), List.of());

    /** A hypothesis whose number, as in "H2", is not the one that it has in the lock and the plan. */
    public record Renumbered(String name, int locked, int now) {}

    public LockGaps withOpenFamilies(List<String> names) {
        return new LockGaps(names, renumbered, otherLocks);
    }

    /** The end of a sentence that compares a protocol with its lock. */
    public String proviso() {
        return openFamilies.isEmpty() ? "" : ", but the lock does not fix which tests are corrected together";
    }

    /** The doubt that stands beside each test of an open family, by the family's name. */
    public Map<String, String> cautions() {
        Map<String, String> cautions = new LinkedHashMap<>();
        openFamilies.forEach(name -> cautions.put(name, openFamily(name)));
        return cautions;
    }

    private static String openFamily(String name) {
        return "Nothing fixes the members of the family '" + name + "': adding or deleting a column of the table"
                + " changes its corrected p values. Name each outcome under the family's 'outcomes', or declare"
                + " data.outcomes.variables.";
    }

    List<String> warnings(boolean locked) {
        List<String> warnings = new ArrayList<>();
        otherLocks.forEach(name -> warnings.add(name + " lies beside this protocol, but is not used"
                + (locked
                        ? ". If the study was registered twice, report both locks."
                        : ", so no deviation from it is listed. If it is this study's lock, add 'lock: " + name
                                + "' to the protocol.")));
        if (!renumbered.isEmpty()) {
            warnings.add("The hypotheses are not numbered as in the lock: "
                    + Words.some(renumbered.stream()
                            .map(each -> "H" + each.now() + " ('" + each.name() + "') was H" + each.locked())
                            .toList())
                    + ". Keep the locked ones first and in their order, or cite them by name.");
        }
        return warnings;
    }
}
