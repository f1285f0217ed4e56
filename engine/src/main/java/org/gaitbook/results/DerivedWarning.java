package org.gaitbook.results;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;

/** The warning on derived values that are undefined, with the first of them as an example. */
final class DerivedWarning {

    private DerivedWarning() {}

    static Optional<String> of(Results results) {
        Set<String> derived = results.table().outcomes().stream()
                .filter(Outcome::derived)
                .map(Outcome::name)
                .collect(Collectors.toSet());
        List<String> undefined = results.trials().stream()
                .flatMap(own -> own.measurements().stream()
                        .filter(each ->
                                derived.contains(each.outcome()) && each.value().isEmpty())
                        .map(each ->
                                "'" + each.outcome() + "' of " + own.trial().words() + ", as " + each.note()))
                .toList();
        return undefined.stream()
                .findFirst()
                .map(first -> Words.count(undefined.size(), "derived value") + " could not be computed"
                        + (undefined.size() == 1
                                ? ": " + first + "."
                                : ", such as " + first + ". metrics.csv has each reason."));
    }
}
