package org.gaitbook.steps;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.faults.Undefined;
import org.gaitbook.recording.Walk;

/**
 * A method with a parameter that can be chosen from all of a study's recordings together, such as {@code delay: auto}.
 * While it is undecided, the engine surveys every recording and replaces it by what it decides from those surveys.
 */
public interface AutoParameters<T> {

    /** What one recording contributes to a choice: named series of numbers. */
    record Survey(Map<String, double[]> series) {

        /** The mean, point by point, of the series of this name, over the surveys that have it. */
        public static double[] mean(List<Survey> surveys, String name) {
            List<double[]> all = surveys.stream()
                    .flatMap(s -> Stream.ofNullable(s.series.get(name)))
                    .toList();
            int length = all.stream()
                    .mapToInt(values -> values.length)
                    .min()
                    .orElseThrow(() -> new Undefined("no recording has enough of " + name + " to choose from"));
            return IntStream.range(0, length)
                    .mapToDouble(
                            i -> all.stream().mapToDouble(values -> values[i]).sum() / all.size())
                    .toArray();
        }
    }

    default boolean undecided() {
        return false;
    }

    /** The passes over the recordings that its choices still need. */
    default int surveysNeeded() {
        return undecided() ? 1 : 0;
    }

    default Survey survey(Walk walk) {
        throw new IllegalStateException("There is nothing to decide");
    }

    /**
     * This method with at least one more parameter chosen.
     *
     * @throws Undefined if the recordings allow no choice
     */
    default T decide(List<Survey> surveys) {
        throw new IllegalStateException("There is nothing to decide");
    }
}
