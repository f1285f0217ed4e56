package org.gaitbook.analyses.comparisons;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Headline;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.protocol.Cell;

/** The direction of a factor's main effect, from the marginal means of its levels. Every cell has the same weight. */
public record MainEffect(String finding, String size) {

    /** For a term of a factorial model whose cells have these means. An interaction has no one direction. */
    public static MainEffect of(
            List<String> factors, Map<Cell, Double> cellMeans, double partialEtaSquared, AnalysisData sample) {
        Term term = Term.effect(factors);
        if (factors.size() > 1) {
            return new MainEffect(term.words() + " interaction", "partial η² " + Digits.share(partialEtaSquared));
        }
        ToDoubleFunction<Cell> mean = level -> cellMeans.entrySet().stream()
                .filter(cell -> cell.getKey().within(level))
                .mapToDouble(Map.Entry::getValue)
                .average()
                .orElseThrow();
        List<Cell> rising = sample.cells(factors).stream()
                .sorted(Comparator.comparingDouble(mean))
                .toList();
        Cell low = rising.get(0);
        Cell high = rising.get(rising.size() - 1);
        String gap = sample.text(mean.applyAsDouble(high) - mean.applyAsDouble(low)) + sample.unit();
        return rising.size() == 2
                ? new MainEffect(Headline.higher(high.words(), low.words()), "by " + gap)
                : new MainEffect(
                        "effect of " + term.words() + ", highest for " + high.words() + " and lowest for "
                                + low.words(),
                        gap + " apart");
    }

    /** The mean of the complete participants in each combination of groups and conditions. */
    static Map<Cell, Double> cellMeans(AnalysisData.Complete data, List<String> between, List<Cell> conditions) {
        Map<Cell, List<Double>> values = new LinkedHashMap<>();
        for (AnalysisData.Case each : data.cases()) {
            for (int i = 0; i < conditions.size(); i++) {
                Cell cell = each.participant().groups().only(between).with(conditions.get(i));
                values.computeIfAbsent(cell, key -> new ArrayList<>()).add(each.values()[i]);
            }
        }
        Map<Cell, Double> means = new LinkedHashMap<>();
        values.forEach((cell, own) -> means.put(
                cell, own.stream().mapToDouble(value -> value).average().orElseThrow()));
        return means;
    }
}
