package org.gaitbook.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Measurement;
import org.gaitbook.protocol.Cell;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Trial;

/** Raises the quality flags that need a comparison between recordings: duplicates and outlying outcomes. */
public final class CohortChecks {
    private static final double OUTLYING_SD = 6;
    private static final int FEWEST_OTHERS = 7;

    private record Value(Trial trial, double value) {}

    private record Peers(Cell cell, String outcome) {}

    private CohortChecks() {}

    /** The same recordings, with those flags added. */
    public static List<RecordingResult> flagged(List<RecordingResult> recordings) {
        Map<Integer, List<RecordingResult>> byLength = recordings.stream()
                .collect(Collectors.groupingBy(r -> r.preview().fingerprint().length()));
        Map<Trial, List<String>> outlying = outlying(recordings);
        List<RecordingResult> flagged = new ArrayList<>();
        for (RecordingResult recording : recordings) {
            Fingerprint own = recording.preview().fingerprint();
            List<String> copies = byLength.getOrDefault(own.length(), List.of()).stream()
                    .filter(other -> own.matches(other.preview().fingerprint())
                            && !other.trial().equals(recording.trial()))
                    .map(RecordingResult::file)
                    .toList();
            List<Remark> flags = new ArrayList<>();
            if (!copies.isEmpty()) {
                flags.add(Remark.flag(
                        Flag.DUPLICATE, recording.file() + " has the same values as " + Words.some(copies)));
            }
            List<String> far = outlying.getOrDefault(recording.trial(), List.of());
            if (!far.isEmpty()) {
                flags.add(Remark.flag(Flag.OUTLIER, Words.some(far)));
            }
            flagged.add(recording.with(flags));
        }
        return List.copyOf(flagged);
    }

    private static Map<Trial, List<String>> outlying(List<RecordingResult> recordings) {
        Map<Peers, List<Value>> groups = new LinkedHashMap<>();
        for (RecordingResult recording : recordings) {
            recording.measurements().stream()
                    .filter(m -> m.value().isPresent())
                    .collect(Collectors.groupingBy(Measurement::outcome, LinkedHashMap::new, Collectors.toList()))
                    .forEach((outcome, own) -> groups.computeIfAbsent(
                                    new Peers(recording.trial().cell(), outcome), key -> new ArrayList<>())
                            .add(new Value(recording.trial(), whole(own))));
        }
        Map<Trial, List<String>> outlying = new HashMap<>();
        groups.forEach((peers, values) -> {
            double[] all = values.stream().mapToDouble(Value::value).toArray();
            double mean = mean(all);
            double sd = sd(all);
            long people = values.stream()
                    .map(each -> each.trial().participant())
                    .distinct()
                    .count();
            for (int i = 0; i < all.length && people > FEWEST_OTHERS; i++) {
                // A lone value that is 6 SD from at least 7 others is over 2 SD from the mean of all.
                if (people < all.length || Math.abs(all[i] - mean) > 2 * sd) {
                    Trial trial = values.get(i).trial();
                    standsOut(values.get(i), values)
                            .ifPresent(words -> outlying.computeIfAbsent(trial, key -> new ArrayList<>())
                                    .add(peers.outcome() + words));
                }
            }
        });
        return outlying;
    }

    /** The recording's own value, or else the mean of its episodes. */
    private static double whole(List<Measurement> own) {
        boolean hasOwn = own.stream().anyMatch(m -> m.episode() == 0);
        return mean(own.stream()
                .filter(m -> !hasOwn || m.episode() == 0)
                .mapToDouble(m -> m.value().orElseThrow())
                .toArray());
    }

    /** Compares with other participants only, as a person's own repeats would hide each other. */
    private static Optional<String> standsOut(Value own, List<Value> all) {
        double[] others = all.stream()
                .filter(other -> !other.trial().participant().equals(own.trial().participant()))
                .mapToDouble(Value::value)
                .toArray();
        double mean = mean(others);
        double sd = sd(others);
        return sd > 1e-9 * Math.abs(mean) && Math.abs(own.value() - mean) > OUTLYING_SD * sd
                ? Optional.of(" is " + Digits.significant(own.value(), 3) + " (others " + Digits.significant(mean, 3)
                        + ", SD " + Digits.significant(sd, 2) + ")")
                : Optional.empty();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(0);
    }

    private static double sd(double[] values) {
        double mean = mean(values);
        return Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / Math.max(1, values.length - 1));
    }
}
