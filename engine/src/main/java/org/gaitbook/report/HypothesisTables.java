package org.gaitbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.document.Block;
import org.gaitbook.document.Bullets;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Paragraph;
import org.gaitbook.document.Section;
import org.gaitbook.document.Table;
import org.gaitbook.document.Table.Column;
import org.gaitbook.document.Table.Entry;
import org.gaitbook.document.Words;
import org.gaitbook.hypotheses.HypothesisResult;
import org.gaitbook.outcomes.Decimals;
import org.gaitbook.preregistration.Exploratory;
import org.gaitbook.results.Results;

/** The report's section on hypotheses: each verdict, its rules, and the numbers that decided it. */
final class HypothesisTables {
    private HypothesisTables() {}

    static Section of(Results results) {
        List<Block> blocks = new ArrayList<>();
        for (HypothesisResult result : results.hypotheses()) {
            String number = "H" + (blocks.size() + 1);
            List<String> rules = IntStream.range(0, result.rules().size())
                    .mapToObj(i -> "Rule " + (i + 1) + " ("
                            + result.rules().get(i).verdict().met() + "). "
                            + result.rules().get(i).words())
                    .toList();
            blocks.add(new Section(
                    number + " (" + Words.spaced(result.name()) + "): " + result.verdictWords(),
                    List.of(
                            new Paragraph(result.hypothesis().statement().strip()),
                            new Paragraph(result.hypothesis().condition()),
                            new Bullets(Bullets.Style.PLAIN, rules),
                            table(number, result, results))));
        }
        return new Section("Hypotheses", blocks);
    }

    private static String oneSided(HypothesisResult.Evidence evidence, Results results) {
        return results.analyses().stream()
                .filter(analysis -> evidence.p().isPresent()
                        && analysis.name().equals(evidence.pointer().analysis()))
                .flatMap(analysis -> analysis.entry().analysis().oneSided().stream())
                .map(words -> "The test is one-sided, for the hypothesis that " + words + ".")
                .findFirst()
                .orElse("");
    }

    private static Table table(String number, HypothesisResult result, Results results) {
        Footnotes footnotes = new Footnotes();
        List<List<Entry>> rows = new ArrayList<>();
        for (int i = 0; i < result.rules().size(); i++) {
            for (HypothesisResult.Evidence each : result.rules().get(i).evidence()) {
                boolean measure = each.value().isPresent() && each.statistic().format() == Statistic.Format.MEASURE;
                List<Entry> row = new ArrayList<>(Entry.row(
                        (i + 1) + (each.place().isEmpty() ? "" : ": " + each.place()),
                        Words.withUnit(
                                each.outcome().words(), measure ? each.outcome().unit() : ""),
                        each.value().isPresent() ? each.statistic().heading() : "–",
                        each.value().isPresent()
                                ? each.statistic()
                                        .text(each.value().getAsDouble(), Decimals.of(results.table(), each.outcome()))
                                : "–",
                        each.p().isPresent() ? Digits.p(each.p().getAsDouble()) : "–"));
                row.add(new Entry(
                        Words.capital(each.verdict().met()),
                        footnotes.marks(each.cautions(), List.of(each.note(), oneSided(each, results)))));
                rows.add(row);
            }
        }
        List<String> notes = new ArrayList<>(
                List.of("Each p is that after every declared correction. Rules are applied to unrounded values."));
        notes.addAll(footnotes.notes());
        return new Table(
                "hypothesis-" + result.name(),
                (result.exploratory() ? Exploratory.MARK : "") + "The results that decide " + number,
                List.of(
                        Column.stub("Rule"),
                        Column.stub("Variable"),
                        Column.text("Statistic"),
                        Column.number("Value"),
                        Column.number("p"),
                        Column.text("Result")),
                rows,
                notes);
    }
}
