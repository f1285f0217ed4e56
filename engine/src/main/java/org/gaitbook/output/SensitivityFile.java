package org.gaitbook.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gaitbook.preregistration.Deviations;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.published.Reproduction;
import org.gaitbook.results.Results;
import org.gaitbook.sensitivity.Estimate;
import org.gaitbook.sensitivity.Sensitivity;

/** The rows of {@code sensitivity.csv}: one for each specification and chosen result. */
final class SensitivityFile {
    private SensitivityFile() {}

    static Stream<List<String>> rows(Sensitivity sensitivity, Results run) {
        Deviations deviations = run.deviations();
        List<String> header = new ArrayList<>(List.of("specification", "own"));
        sensitivity.parameters().forEach(parameter -> header.add(parameter.path()));
        header.addAll(List.of(
                "participants", "result", "value", "ci_low", "ci_high", "unit", "p", "conclusion", "holds", "note"));
        Arrays.stream(Reproduction.Agreement.values()).forEach(kind -> header.add("published_" + Scalars.word(kind)));
        header.add("exploratory");
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (Sensitivity.Specification each : sensitivity.specifications()) {
            List<List<String>> results = sensitivity.results().isEmpty()
                    ? List.of(List.of("", "", "", "", "", "", "", "", each.failure()))
                    : sensitivity.results().stream()
                            .map(result -> cells(result, each))
                            .toList();
            for (int i = 0; i < results.size(); i++) {
                List<String> row = new ArrayList<>(List.of("" + each.number(), "" + each.own()));
                row.addAll(sensitivity.values(each));
                row.add(each.failure().isEmpty() ? "" + each.participants() : "");
                row.addAll(results.get(i));
                row.addAll(each.counts());
                row.add(deviations.cell(
                        sensitivity.results().isEmpty()
                                ? deviations.touchesAgreement(run.reproduction())
                                : deviations.touches(sensitivity.results().get(i))));
                rows.add(row);
            }
        }
        return rows.stream();
    }

    private static List<String> cells(Sensitivity.Followed result, Sensitivity.Specification specification) {
        Estimate estimate = result.in(specification);
        return List.of(
                result.name(),
                ResultFiles.number(estimate.value()),
                estimate.interval()
                        .map(limits -> ResultFiles.number(limits.low()))
                        .orElse(""),
                estimate.interval()
                        .map(limits -> ResultFiles.number(limits.high()))
                        .orElse(""),
                result.unit(),
                ResultFiles.number(estimate.p()),
                estimate.conclusion(),
                result.holds(specification).map(String::valueOf).orElse(""),
                estimate.note());
    }
}
