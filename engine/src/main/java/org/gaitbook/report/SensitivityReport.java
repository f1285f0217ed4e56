package org.gaitbook.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gaitbook.document.Block;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Paragraph;
import org.gaitbook.document.Section;
import org.gaitbook.document.Table;
import org.gaitbook.document.Words;
import org.gaitbook.preregistration.Deviations;
import org.gaitbook.preregistration.Exploratory;
import org.gaitbook.published.Reproduction;
import org.gaitbook.results.Results;
import org.gaitbook.sensitivity.Estimate;
import org.gaitbook.sensitivity.Sensitivity;

/** The report's section on sensitivity: for each chosen result a sentence, a table and a specification curve. */
public record SensitivityReport(Sensitivity sensitivity, Deviations deviations, boolean agreementTouched) {
    private static final String OWN = "†";

    static Section of(Results results) {
        return new Section(
                "Sensitivity",
                results.sensitivity()
                        .map(each -> new SensitivityReport(
                                        each,
                                        results.deviations(),
                                        results.deviations().touchesAgreement(results.reproduction()))
                                .blocks())
                        .orElse(List.of()));
    }

    /** A path as words, without its section. */
    public static String words(Sensitivity.Parameter parameter) {
        return Words.spaced(parameter.path().replaceFirst("^(steps|metrics|analyses)\\.", ""))
                .replace(".", ", ");
    }

    private List<Block> blocks() {
        List<String> varied = sensitivity.parameters().stream()
                .map(parameter -> parameter.path() + " (" + Words.or(parameter.values()) + ")")
                .toList();
        List<Block> blocks = new ArrayList<>(
                List.of(
                        new Paragraph(
                                "The analysis was repeated in "
                                        + sensitivity.specifications().size()
                                        + " specifications, one for each choice of " + Words.and(varied)
                                        + ". They share their data, so a count of them describes how much the choices matter and is not a test. Confidence intervals (CI) are at the level 1 − alpha of each.")));
        if (sensitivity.judgesPublished()) {
            blocks.add(new Section(
                    "Agreement with the published values",
                    List.of(new Paragraph(mark(agreementTouched) + sensitivity.publishedSentence()), published())));
        }
        for (Sensitivity.Followed result : sensitivity.results()) {
            String id = "sensitivity-" + result.name();
            String mark = mark(deviations.touches(result));
            List<Block> own =
                    new ArrayList<>(List.of(new Paragraph(mark + sensitivity.sentence(result)), table(id, result)));
            new SpecificationCurve(sensitivity, result)
                    .figure(id + "-curve")
                    .ifPresent(curve -> own.add(new Figure(curve.id(), mark + curve.caption(), curve.panels())));
            blocks.add(new Section(result.words(), own));
        }
        return blocks;
    }

    private static String mark(boolean exploratory) {
        return exploratory ? Exploratory.MARK : "";
    }

    private Table published() {
        List<Table.Column> columns = Arrays.stream(Reproduction.Agreement.values())
                .map(kind -> Table.Column.number("Published values", Words.capital(kind.words())))
                .toList();
        return table(
                "sensitivity",
                mark(agreementTouched) + "Verdicts on the published numbers in each specification",
                columns,
                Sensitivity.Specification::counts,
                Sensitivity.Specification::failure);
    }

    private Table table(String id, Sensitivity.Followed result) {
        List<Estimate> all =
                sensitivity.specifications().stream().map(result::in).toList();
        double size = all.stream()
                .flatMapToDouble(each -> each.value().stream())
                .map(Math::abs)
                .max()
                .orElse(1);
        int decimals = Digits.decimalsFor(size, 3);
        Function<Double, String> text = value -> result.statistic().text(value, decimals);
        boolean intervals = all.stream().anyMatch(each -> each.interval().isPresent());
        boolean tested = all.stream().anyMatch(each -> each.p().isPresent());
        List<Table.Column> columns = new ArrayList<>(
                List.of(Table.Column.number(Words.withUnit(result.statistic().heading(), result.unit()))));
        if (intervals) {
            columns.add(Table.Column.number("CI"));
        }
        if (tested) {
            columns.add(Table.Column.number("p"));
        }
        columns.add(Table.Column.text("Holds"));
        return table(
                id,
                mark(deviations.touches(result)) + result.words() + ", in each specification",
                columns,
                specification -> {
                    Estimate estimate = result.in(specification);
                    List<String> cells = new ArrayList<>(List.of(
                            estimate.value().isPresent()
                                    ? text.apply(estimate.value().getAsDouble())
                                    : ""));
                    if (intervals) {
                        cells.add(estimate.interval()
                                .map(ends -> "[" + text.apply(ends.low()) + ", " + text.apply(ends.high()) + "]")
                                .orElse(""));
                    }
                    if (tested) {
                        cells.add(
                                estimate.p().isPresent() ? Digits.p(estimate.p().getAsDouble()) : "");
                    }
                    cells.add(result.holds(specification)
                            .map(holds -> holds ? "yes" : "no")
                            .orElse(""));
                    return cells;
                },
                specification -> result.in(specification).note());
    }

    /** A row for each specification: its choices, then the given cells. The notes say why a row has no value. */
    private Table table(
            String id,
            String caption,
            List<Table.Column> last,
            Function<Sensitivity.Specification, List<String>> cells,
            Function<Sensitivity.Specification, String> reason) {
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.stub("No.")));
        sensitivity.parameters().forEach(parameter -> columns.add(Table.Column.text(Words.capital(words(parameter)))));
        columns.addAll(last);
        List<List<Table.Entry>> rows = new ArrayList<>();
        Map<String, List<String>> reasons = new LinkedHashMap<>();
        for (Sensitivity.Specification each : sensitivity.specifications()) {
            List<Table.Entry> row =
                    new ArrayList<>(List.of(new Table.Entry("" + each.number(), each.own() ? OWN : "")));
            sensitivity.values(each).forEach(value -> row.add(Table.Entry.of(value)));
            cells.apply(each).forEach(cell -> row.add(Table.Entry.of(cell.isEmpty() ? "–" : cell)));
            rows.add(row);
            if (!reason.apply(each).isEmpty()) {
                reasons.computeIfAbsent(reason.apply(each), key -> new ArrayList<>())
                        .add("" + each.number());
            }
        }
        List<String> notes = new ArrayList<>(List.of(OWN + " The protocol's own specification."));
        participants().ifPresent(notes::add);
        reasons.forEach((why, numbers) -> notes.add("Not computed in no. " + Words.and(numbers) + ". " + why));
        return new Table(id, caption, columns, rows, notes);
    }

    /** Says so if the choices change how many are analysed. */
    private Optional<String> participants() {
        Map<Integer, List<String>> counts = sensitivity.specifications().stream()
                .filter(each -> each.failure().isEmpty())
                .collect(Collectors.groupingBy(
                        Sensitivity.Specification::participants,
                        TreeMap::new,
                        Collectors.mapping(each -> "" + each.number(), Collectors.toList())));
        return counts.size() < 2
                ? Optional.empty()
                : Optional.of(counts.entrySet().stream()
                        .map(entry -> entry.getKey() + " in no. " + Words.and(entry.getValue()))
                        .collect(Collectors.joining("; ", "Participants analysed: ", ".")));
    }
}
