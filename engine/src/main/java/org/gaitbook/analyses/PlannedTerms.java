package org.gaitbook.analyses;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.protocol.Design;

/**
 * The names of the terms that an analysis will test, as far as they are known from the protocol alone.
 *
 * @param main those that a family takes when it names no terms
 * @param further those that it takes only by name
 */
public record PlannedTerms(List<String> main, List<String> further) {

    /** A single test that needs no name. */
    public static final PlannedTerms UNNAMED = of(List.of(Term.NONE.name()));

    public static PlannedTerms of(List<String> main) {
        return new PlannedTerms(main, List.of());
    }

    public Stream<String> all() {
        return Stream.concat(main.stream(), further.stream());
    }

    /**
     * The levels that an analysis has to work with.
     *
     * @param categories the declared levels of each category of the participant table
     */
    public record Levels(Design design, AnalysisEntry entry, Map<String, List<String>> categories) {

        /** The effects of these factors and their interactions, then the contrasts of the compared ones. */
        public PlannedTerms effects(List<String> factors, List<String> compared) {
            return new PlannedTerms(
                    Term.effects(factors).stream()
                            .map(effect -> Term.effect(effect).name())
                            .toList(),
                    contrasts(compared));
        }

        /** The contrast of each pair of these factors' cells. */
        public List<String> contrasts(List<String> factors) {
            return pairs(
                    design.cells(factors).stream()
                            .filter(cell -> cell.matches(entry.where()))
                            .toList(),
                    (earlier, later) -> Term.contrast(earlier, later).name());
        }

        /** A categorical predictor's coefficients. Any earlier level may be the reference, as the first may have no values. */
        public List<String> coefficients(String predictor) {
            List<String> levels = design.names().contains(predictor)
                    ? entry.levels(design, predictor)
                    : categories.getOrDefault(
                            predictor.replaceFirst("^" + Characteristics.PREFIX + "/", ""), List.of());
            return pairs(levels, (earlier, later) -> predictor + "=" + later + " - " + earlier);
        }

        private static <T> List<String> pairs(List<T> levels, BiFunction<T, T, String> name) {
            return IntStream.range(0, levels.size())
                    .boxed()
                    .flatMap(i -> levels.stream().skip(i + 1L).map(later -> name.apply(levels.get(i), later)))
                    .toList();
        }
    }
}
