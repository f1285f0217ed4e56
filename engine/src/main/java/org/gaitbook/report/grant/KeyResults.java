package org.gaitbook.report.grant;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Question;
import org.gaitbook.analyses.lookup.ResultLookup;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.displays.GrantSection;
import org.gaitbook.displays.MeansFigure;
import org.gaitbook.displays.MeansSpec;
import org.gaitbook.document.Figure;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.preregistration.Exploratory;
import org.gaitbook.results.Results;

/**
 * What the grant report shows. Unless the authors name them, the key results are the first in the protocol's order: to
 * take the smallest p values would exaggerate.
 *
 * @param tests how many the whole study has, without checks of normality
 * @param named whether the authors named each result
 */
public record KeyResults(List<KeyResult> shown, long tests, boolean named, Optional<Figure> figure) {
    private record Found(AnalysisResult analysis, Finding finding, Finding.Row row) {
        boolean hasInterval() {
            return row.values().keySet().stream().anyMatch(each -> each.name().endsWith("ci_low"));
        }

        boolean tested() {
            return analysis.decision(finding, row).isPresent();
        }
    }

    public static KeyResults of(Results results) {
        GrantSection grant = results.about().grant();
        List<Found> all = results.analyses().stream()
                .flatMap(analysis -> analysis.findings().stream()
                        .flatMap(finding -> finding.rows().stream().map(row -> new Found(analysis, finding, row))))
                .toList();
        List<Found> effects = all.stream()
                .filter(each -> each.analysis().entry().analysis().question() != Question.ASSUMPTION)
                .toList();
        List<KeyResult> shown = grant.results().isEmpty()
                ? first(effects, grant).stream()
                        .map(each -> keyResult(results, each))
                        .toList()
                : grant.results().stream()
                        .map(pointer -> pointedAt(results, all, pointer))
                        .toList();
        return new KeyResults(
                shown,
                effects.stream().filter(Found::tested).count(),
                !grant.results().isEmpty(),
                figure(results, shown));
    }

    private static List<Found> first(List<Found> effects, GrantSection grant) {
        List<Found> main = effects.stream()
                .filter(each -> grant.analyses().isEmpty()
                        ? !Characteristics.includes(each.finding().outcome())
                        : grant.analyses().contains(each.analysis().name()))
                .filter(each -> each.analysis().entry().analysis().isMain(each.row())
                        && !each.row().term().name().equals("intercept"))
                .filter(each -> each.tested()
                        || KeyResult.value(each.row(), "estimate").isPresent()
                        || KeyResult.value(each.row(), "mean").isPresent())
                .toList();
        boolean testsOnly = grant.analyses().isEmpty() && main.stream().anyMatch(Found::tested);
        List<Found> usable =
                main.stream().filter(each -> !testsOnly || each.tested()).toList();
        boolean intervalsOnly = grant.analyses().isEmpty() && usable.stream().anyMatch(Found::hasInterval);
        return usable.stream()
                .filter(each -> !intervalsOnly || each.hasInterval())
                .limit(GrantSection.MOST_RESULTS)
                .toList();
    }

    private static KeyResult keyResult(Results results, Found found) {
        return KeyResult.of(
                results.table(),
                found.analysis(),
                found.finding(),
                found.row(),
                results.about().grant().power());
    }

    private static KeyResult pointedAt(Results results, List<Found> all, ResultPointer pointer) {
        ResultLookup lookup = new ResultLookup(
                results.table(), results.analyses(), results.about().alpha());
        Set<Finding.Row> rows = Collections.newSetFromMap(new IdentityHashMap<>());
        rows.addAll(lookup.rows(pointer));
        return all.stream()
                .filter(each -> rows.contains(each.row()))
                .min(Comparator.comparing(
                        each -> KeyResult.value(each.row(), pointer.statistic()).isEmpty()))
                .map(each -> keyResult(results, each))
                .orElseGet(() -> KeyResult.of(lookup, pointer));
    }

    /** The named figure, or else the outcomes that share the first key result's analysis, on the data that it used. */
    private static Optional<Figure> figure(Results results, List<KeyResult> shown) {
        String name = results.about().grant().figure();
        List<KeyResult> drawn = shown.stream()
                .filter(each -> !each.outcome().name().isEmpty()
                        && each.analysis().equals(shown.get(0).analysis()))
                .toList();
        if (name != null || drawn.isEmpty()) {
            return results.displays().figures().stream()
                    .filter(figure -> name == null || figure.id().equals(name))
                    .findFirst();
        }
        Optional<AnalysisEntry> entry = results.analyses().stream()
                .filter(each -> each.name().equals(drawn.get(0).analysis()))
                .map(AnalysisResult::entry)
                .findFirst();
        String x = entry.stream()
                .flatMap(each -> each.analysis().factors().stream())
                .filter(results.design().conditions()::containsKey)
                .findFirst()
                .orElse(null);
        MeansSpec spec = new MeansSpec(
                null,
                drawn.stream()
                        .map(each -> each.outcome().name())
                        .distinct()
                        .limit(3)
                        .toList(),
                x,
                null,
                entry.map(AnalysisEntry::where).orElse(Map.of()));
        Figure figure = new MeansFigure(spec, results.table(), results.about().alpha()).make("key-results");
        boolean touched = drawn.stream()
                .anyMatch(each -> results.deviations().exploratory().touches(each.analysis(), each.outcome()));
        return Optional.of(
                new Figure(figure.id(), (touched ? Exploratory.MARK : "") + figure.caption(), figure.panels()));
    }
}
