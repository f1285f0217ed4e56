package org.gaitbook.outcomes;

import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.protocol.Method;
import org.gaitbook.protocol.Tense;

/**
 * How many repeats a study analysed.
 *
 * @param fewest of one participant in one condition, among those with any; likewise {@code most}
 * @param values the outcomes measured in each repeat, counting one where any repeat of that condition has a value
 * @param undefined how many of those values were missing or undefined, and so were passed over
 */
public record RepeatCounts(int total, int fewest, int most, int values, int undefined) implements Method {

    /** Empty if the trials are not numbered as repeats. */
    public static Optional<RepeatCounts> of(List<TrialValues> trials) {
        Collection<List<TrialValues>> cells = trials.stream()
                .filter(each -> each.trial().isRepeat())
                .collect(Collectors.groupingBy(each -> each.trial().withoutRepeat()))
                .values();
        if (cells.isEmpty()) {
            return Optional.empty();
        }
        int values = 0;
        int defined = 0;
        for (List<TrialValues> repeats : cells) {
            Set<String> combined =
                    repeats.stream().flatMap(each -> defined(each).stream()).collect(Collectors.toSet());
            for (TrialValues repeat : repeats) {
                values += (int) repeat.measurements().stream()
                        .map(Measurement::outcome)
                        .distinct()
                        .filter(combined::contains)
                        .count();
                defined += defined(repeat).size();
            }
        }
        IntSummaryStatistics sizes = cells.stream().mapToInt(List::size).summaryStatistics();
        return Optional.of(
                new RepeatCounts((int) sizes.getSum(), sizes.getMin(), sizes.getMax(), values, values - defined));
    }

    /** What the Methods say of the data, followed by the number of repeats if there are any. */
    public static List<Method> after(List<Method> data, List<TrialValues> trials) {
        return Stream.concat(data.stream(), of(trials).stream()).toList();
    }

    private static Set<String> defined(TrialValues repeat) {
        return repeat.measurements().stream()
                .filter(each -> each.value().isPresent())
                .map(Measurement::outcome)
                .collect(Collectors.toSet());
    }

    @Override
    public String methods(Tense tense) {
        String range = fewest == most ? String.valueOf(most) : fewest + " to " + most;
        return "There " + (most == 1 ? "was 1 repeat" : "were " + range + " repeats")
                + " per participant and condition with data (" + total + " in all)."
                + (undefined == 0
                        ? ""
                        : " Of the " + values + " values to be combined, " + undefined
                                + (undefined == 1 ? " was" : " were") + " missing or undefined, and passed over.");
    }
}
