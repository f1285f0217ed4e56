package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Table;
import org.gaitbook.document.Table.Column;
import org.gaitbook.document.Table.Entry;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Decimals;
import org.gaitbook.outcomes.Outcome;

/** Sets out numbers that the analyses have computed. A sign marks a term that is significant as the report judges it. */
record StatisticsTable(StatisticsSpec spec, FigureSpec.Material material) {

    private static final Entry DASH = Entry.of("–");

    private record Line(AnalysisResult analysis, Finding finding) {
        String stratum() {
            return Words.capital(finding.stratum().words());
        }
    }

    private record Value(Statistic statistic, double number) {}

    Table make(String id, Map<String, String> abbreviations) {
        List<Line> lines = lines();
        Map<String, Function<Line, String>> stubs = stubs(lines);
        List<Column> columns =
                new ArrayList<>(stubs.keySet().stream().map(Column::stub).toList());
        spec.terms()
                .forEach((term, heading) ->
                        shown().forEach(name -> columns.add(Column.number(heading, heading(lines, term, name)))));
        List<List<Entry>> rows = new ArrayList<>();
        for (Line line : lines) {
            List<Entry> row = new ArrayList<>();
            stubs.values().forEach(stub -> row.add(Entry.of(stub.apply(line))));
            spec.terms().keySet().forEach(term -> shown().forEach(name -> row.add(entry(line, term, name))));
            rows.add(row);
        }
        return new Table(id, spec.caption(), columns, rows, notes(lines, rows, abbreviations));
    }

    private List<Line> lines() {
        List<Outcome> outcomes = spec.chosen(
                material.table().outcomes(), name -> material.analysis(name).entry());
        return outcomes.stream()
                .flatMap(outcome -> spec.analyses().stream()
                        .map(material::analysis)
                        .flatMap(analysis -> analysis.findings().stream()
                                .filter(finding -> finding.outcome().equals(outcome))
                                .map(finding -> new Line(analysis, finding))))
                .toList();
    }

    /** The columns that it takes to tell the rows apart. */
    private Map<String, Function<Line, String>> stubs(List<Line> lines) {
        Map<String, Function<Line, String>> stubs = new LinkedHashMap<>();
        stubs.put(
                "Variable",
                line -> Words.withUnit(
                        line.finding().outcome().variable(),
                        line.finding().outcome().unit()));
        if (lines.stream().anyMatch(line -> !line.finding().outcome().channel().isEmpty())) {
            stubs.put(spec.channelHeading(), line -> line.finding().outcome().channel());
        }
        if (lines.stream().anyMatch(line -> !line.stratum().isEmpty())) {
            stubs.put("Levels", Line::stratum);
        }
        if (lines.stream()
                        .map(line -> List.of(line.finding().outcome().name(), line.stratum()))
                        .distinct()
                        .count()
                < lines.size()) {
            stubs.put("Analysis", line -> Words.heading(line.analysis().name()));
        }
        return stubs;
    }

    private boolean withError(String name) {
        return name.equals(Statistic.ESTIMATE.name()) && spec.statistics().contains(Statistic.SE.name());
    }

    private List<String> shown() {
        return spec.statistics().stream()
                .filter(name -> !(name.equals(Statistic.SE.name()) && withErrors()))
                .toList();
    }

    private boolean withErrors() {
        return spec.statistics().stream().anyMatch(this::withError);
    }

    /** The rows of one term. A name that fits several terms or strata selects none, so that no number is mislabelled. */
    private static List<Finding.Row> rows(Line line, String term) {
        List<Finding.Row> fitting = line.finding().rows().stream()
                .filter(row -> StatisticsSpec.selects(term, row.term().name()))
                .toList();
        return fitting.stream()
                                .map(row -> List.of(row.term(), row.within()))
                                .distinct()
                                .count()
                        == 1
                ? fitting
                : List.of();
    }

    /** A p is the one that the report uses, such as an ANOVA's after its sphericity correction. */
    private static Optional<Value> value(Line line, String term, String name) {
        return rows(line, term).stream()
                .flatMap(row -> row.values().entrySet().stream()
                        .filter(value -> value.getKey().name().equals(name))
                        .map(value -> new Value(
                                value.getKey(),
                                value.getKey().equals(Statistic.P)
                                        ? line.analysis()
                                                .entry()
                                                .analysis()
                                                .reportedP(row)
                                                .orElse(value.getValue())
                                        : value.getValue())))
                .findFirst();
    }

    private String heading(List<Line> lines, String term, String name) {
        String heading = Stream.concat(Stream.of(term), spec.terms().keySet().stream())
                .flatMap(any -> lines.stream().flatMap(line -> value(line, any, name).stream()))
                .findFirst()
                .map(value -> value.statistic().heading())
                .orElse(name);
        if (name.equals(Statistic.P_ADJUSTED.name())
                && lines.stream().noneMatch(line -> line.finding().correctedTogether() > 1)) {
            return Statistic.P.heading();
        }
        return withError(name) ? heading + " (SE)" : heading;
    }

    private Entry entry(Line line, String term, String name) {
        String error = withError(name)
                ? value(line, term, Statistic.SE.name())
                        .map(se -> " (" + text(line, se) + ")")
                        .orElse("")
                : "";
        String sign = name.equals(shown().get(0)) && significant(line, term) ? "*" : "";
        return value(line, term, name)
                .map(value -> new Entry(text(line, value) + error, sign))
                .orElse(DASH);
    }

    private static boolean significant(Line line, String term) {
        return rows(line, term).stream()
                .flatMap(row -> line.analysis().decision(line.finding(), row).stream())
                .anyMatch(decision -> decision.significant(line.analysis().alpha()));
    }

    private String text(Line line, Value value) {
        Statistic.Format format = value.statistic().format();
        Integer digits = spec.digits();
        return digits != null && (format == Statistic.Format.MEASURE || format == Statistic.Format.COEFFICIENT)
                ? Digits.fixed(value.number(), digits)
                : value.statistic()
                        .text(
                                value.number(),
                                Decimals.of(material.table(), line.finding().outcome()));
    }

    private List<String> notes(List<Line> lines, List<List<Entry>> rows, Map<String, String> abbreviations) {
        List<String> alphas = lines.stream()
                .map(line -> Digits.alpha(line.analysis().alpha()))
                .distinct()
                .toList();
        List<String> notes = new ArrayList<>();
        if (rows.stream().flatMap(List::stream).anyMatch(entry -> !entry.marks().isEmpty())) {
            notes.add("* p < " + Words.or(alphas) + (alphas.size() > 1 ? ", as set for each analysis" : "")
                    + ", after any declared correction.");
        }
        if (rows.stream().flatMap(List::stream).anyMatch(DASH::equals)) {
            notes.add("A dash marks a term that is not in the model, or a value that could not be computed.");
        }
        spec.terms().keySet().stream()
                .filter(term -> lines.stream().allMatch(line -> rows(line, term).isEmpty()))
                .forEach(term -> notes.add("No result has exactly one term named '" + term + "'."));
        spec.terms()
                .forEach((term, heading) -> lines.stream()
                        .flatMap(line -> rows(line, term).stream()
                                .filter(row -> row.term().conditional())
                                .map(row -> (spec.analyses().size() > 1
                                                ? "In "
                                                        + Words.spaced(
                                                                line.analysis().name()) + ", "
                                                : "")
                                        + "“" + heading + "” is " + row.term().words() + "."))
                        .distinct()
                        .forEach(notes::add));
        List<String> explained = abbreviations.entrySet().stream()
                .filter(word -> lines.stream()
                        .anyMatch(line -> line.finding().outcome().channel().equals(word.getKey())))
                .map(word -> word.getKey() + " – " + word.getValue())
                .toList();
        if (!explained.isEmpty()) {
            notes.add(String.join(", ", explained) + ".");
        }
        return Stream.of(List.of(String.join(" ", notes)), signNotes(lines), spec.notes())
                .flatMap(List::stream)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private List<String> signNotes(List<Line> lines) {
        List<String> notes = new ArrayList<>();
        for (String name : spec.analyses()) {
            SignNotes signs = new SignNotes(
                    material.analysis(name),
                    lines.stream()
                            .filter(line -> line.analysis().name().equals(name))
                            .map(Line::finding)
                            .toList());
            String tests = material.analysis(name)
                            .entry()
                            .analysis()
                            .reportedTest()
                            .map(test -> " The p value is that of " + test + ".")
                            .orElse("")
                    + signs.tests();
            if (!tests.isEmpty()) {
                notes.add((spec.analyses().size() > 1 ? Words.heading(name) + "." + tests : tests).strip());
            }
            notes.addAll(signs.cautions());
        }
        return notes;
    }
}
