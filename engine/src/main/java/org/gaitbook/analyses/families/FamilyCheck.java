package org.gaitbook.analyses.families;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.Term;
import org.gaitbook.analyses.comparisons.Anova;
import org.gaitbook.analyses.comparisons.Friedman;
import org.gaitbook.analyses.comparisons.KruskalWallis;
import org.gaitbook.analyses.comparisons.OneSampleT;
import org.gaitbook.analyses.comparisons.PairwiseAnalysis;
import org.gaitbook.analyses.descriptive.Correlation;
import org.gaitbook.analyses.descriptive.NormalityAnalysis;
import org.gaitbook.analyses.regression.Gee;
import org.gaitbook.analyses.regression.MixedModel;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;

/**
 * Finds a family's unknown terms, and tests in two families, before anything is computed. What only the data can show,
 * such as a dropped predictor, is left to {@link Families}.
 *
 * @param categories the declared levels of each category of the participant table
 */
public record FamilyCheck(
        Design design,
        Map<String, List<String>> categories,
        Map<String, AnalysisEntry> analyses,
        List<Outcome> outcomes) {

    /** The terms that a family takes by default, and those that it takes only by name. */
    private record Terms(List<String> main, List<String> further) {
        Stream<String> all() {
            return Stream.concat(main.stream(), further.stream());
        }
    }

    private record PlannedTest(String analysis, String outcome, String term) {}

    /** Reports the faults of these families. Every name in them and in the analyses exists. */
    public void check(Map<String, Family> families, Function<Family, Faults> faultsOf) {
        Map<PlannedTest, String> owners = new HashMap<>();
        families.forEach((name, family) -> {
            Faults faults = faultsOf.apply(family);
            checkTerms(family, faults);
            Set<String> shared = new LinkedHashSet<>();
            family.analyses().stream()
                    .distinct()
                    .flatMap(analysis -> tests(family, analysis))
                    .forEach(test -> {
                        String earlier = owners.putIfAbsent(test, name);
                        if (earlier != null && !earlier.equals(name)) {
                            shared.add(Family.shared(name, test.analysis(), earlier));
                        }
                    });
            shared.forEach(faults::add);
        });
    }

    private void checkTerms(Family family, Faults faults) {
        List<Optional<Terms>> each =
                family.analyses().stream().map(name -> terms(entry(name))).toList();
        if (each.stream().allMatch(Optional::isPresent)) {
            List<String> known = each.stream()
                    .flatMap(Optional::stream)
                    .flatMap(Terms::all)
                    .filter(term -> !term.isEmpty())
                    .distinct()
                    .toList();
            family.terms()
                    .forEach(term -> faults.addIf(!known.contains(term), "terms", Family.unknownTerm(term, known)));
        }
    }

    private Stream<PlannedTest> tests(Family family, String analysis) {
        List<String> chosen = terms(entry(analysis)).stream()
                .flatMap(terms -> family.terms().isEmpty()
                        ? terms.main().stream()
                        : terms.all().filter(family.terms()::contains))
                .toList();
        return entry(analysis).selected(outcomes).stream()
                .filter(family::covers)
                .flatMap(outcome -> chosen.stream().map(term -> new PlannedTest(analysis, outcome.name(), term)));
    }

    private AnalysisEntry entry(String name) {
        return Objects.requireNonNull(analyses.get(name));
    }

    /** Empty for a type whose terms the protocol does not tell. */
    private Optional<Terms> terms(AnalysisEntry entry) {
        Analysis type = entry.analysis();
        if (type instanceof Gee gee) {
            return Optional.of(new Terms(gee.terms(), coefficients(gee, entry)));
        }
        if (type instanceof Anova
                || type instanceof MixedModel
                || type instanceof Friedman
                || type instanceof KruskalWallis) {
            return Optional.of(new Terms(
                    Term.effects(type instanceof MixedModel mixed ? mixed.fixed() : type.factors()).stream()
                            .map(effect -> Term.effect(effect).name())
                            .toList(),
                    contrasts(type.compared(), entry)));
        }
        if (type instanceof PairwiseAnalysis) {
            return Optional.of(new Terms(contrasts(type.factors(), entry), List.of()));
        }
        if (type instanceof Correlation correlation) {
            return Optional.of(new Terms(List.of(correlation.with()), List.of()));
        }
        return type instanceof OneSampleT || type instanceof NormalityAnalysis
                ? Optional.of(new Terms(List.of(Term.NONE.name()), List.of()))
                : Optional.empty();
    }

    private List<String> contrasts(List<String> factors, AnalysisEntry entry) {
        return pairs(
                design.cells(factors).stream()
                        .filter(cell -> cell.matches(entry.where()))
                        .toList(),
                (earlier, later) -> Term.contrast(earlier, later).name());
    }

    /** Any earlier level may become the reference, as the first may have no values. */
    private List<String> coefficients(Gee gee, AnalysisEntry entry) {
        List<String> names = new ArrayList<>(List.of("intercept"));
        for (String term : gee.terms()) {
            List<String> levels = design.names().contains(term)
                    ? entry.levels(design, term)
                    : categories.getOrDefault(term.replaceFirst("^" + Characteristics.PREFIX + "/", ""), List.of());
            names.addAll(pairs(levels, (earlier, later) -> term + "=" + later + " - " + earlier));
        }
        return names;
    }

    private static <T> List<String> pairs(List<T> levels, BiFunction<T, T, String> name) {
        return IntStream.range(0, levels.size())
                .boxed()
                .flatMap(i -> levels.stream().skip(i + 1L).map(later -> name.apply(levels.get(i), later)))
                .toList();
    }
}
