package org.gaitbook.analyses.families;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.PlannedTerms;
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
        List<Optional<PlannedTerms>> each =
                family.analyses().stream().map(name -> terms(entry(name))).toList();
        if (each.stream().allMatch(Optional::isPresent)) {
            List<String> known = each.stream()
                    .flatMap(Optional::stream)
                    .flatMap(PlannedTerms::all)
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
    private Optional<PlannedTerms> terms(AnalysisEntry entry) {
        return entry.analysis().terms(new PlannedTerms.Levels(design, entry, categories));
    }
}
