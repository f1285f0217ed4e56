package org.gaitbook.preregistration;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.protocol.yaml.Trees;

/** Compares a protocol with its lock. */
public final class Preregistration {
    private Preregistration() {}

    /** The deviations with their reasons. A lock that was edited, or is named but absent, is refused. */
    public static Deviations of(Lockable checked) {
        Map<String, String> reasons = checked.reasons();
        Path file = Lock.place(checked);
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            if (checked.namedLock().isPresent()) {
                throw Refusal.protocol(
                        Trees.at(checked.written(), "lock").orElseThrow().location(),
                        "there is no lock at " + file
                                + ". Restore it, write it with 'gaitbook lock', or remove the key 'lock'");
            }
            return new Deviations(
                    Optional.empty(),
                    List.of(),
                    List.copyOf(reasons.keySet()),
                    Exploratory.NOTHING,
                    new LockGaps(List.of(), List.of(), OtherLocks.of(checked)));
        }
        Lock lock = Lock.read(file);
        Node locked = lock.filledIn(checked);
        Node run = Lock.promised(checked);
        List<Deviation> all = Differences.between(locked, run).stream()
                .map(each -> explained(each, reasons))
                .toList();
        return new Deviations(
                Optional.of(new Deviations.Locked(lock.sha256(), lock.date(), lock.text())),
                all,
                reasons.keySet().stream()
                        .filter(key -> all.stream().noneMatch(each -> covers(key, each)))
                        .toList(),
                DeviationImpact.of(all, locked, run),
                new LockGaps(checked.openFamilies(), renumbered(locked, run), OtherLocks.of(checked)));
    }

    private static List<LockGaps.Renumbered> renumbered(Node locked, Node run) {
        List<String> before = hypotheses(locked);
        List<String> now = hypotheses(run);
        return now.stream()
                .filter(name -> before.contains(name) && before.indexOf(name) != now.indexOf(name))
                .map(name -> new LockGaps.Renumbered(name, before.indexOf(name) + 1, now.indexOf(name) + 1))
                .toList();
    }

    private static List<String> hypotheses(Node protocol) {
        return Trees.at(protocol, "hypotheses").stream()
                .flatMap(node -> node.names().stream())
                .map(Node.Scalar::text)
                .toList();
    }

    /** Of several reasons that cover a difference, the one with the longest key holds. */
    private static Deviation explained(Deviation deviation, Map<String, String> reasons) {
        return reasons.entrySet().stream()
                .filter(reason -> covers(reason.getKey(), deviation))
                .max(Comparator.comparingInt(reason -> reason.getKey().length()))
                .map(reason ->
                        new Deviation(deviation.path(), deviation.before(), deviation.after(), reason.getValue()))
                .orElse(deviation);
    }

    private static boolean covers(String key, Deviation deviation) {
        return (deviation.key() + ".").startsWith(key + ".");
    }
}
