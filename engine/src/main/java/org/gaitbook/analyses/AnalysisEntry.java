package org.gaitbook.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.outcomes.PartlyAveraged;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Inline;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.jspecify.annotations.Nullable;

/** An analysis, with the keys that every type has. */
public record AnalysisEntry(
        @Key(
                value = "The outcomes, or leading parts of their names; all metrics if none is named.",
                otherwise = "[]",
                refers = Refers.OUTCOMES)
        List<String> outcomes,

        @Key(value = "Uses only the data at these levels.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> where,

        @Key(value = "Repeats the analysis for each level of these factors.", otherwise = "[]", refers = Refers.FACTOR)
        List<String> by,

        @Key(
                value = "What becomes of a participant who lacks a level of a condition that is averaged over.",
                otherwise = "keep")
        PartlyAveraged partlyAveraged,

        @Key(value = "The significance level, in place of the study's.", above = 0, below = 1) @Nullable
        Double alpha,

        @Key("The heading of its results in the report.") @Nullable
        String label,

        @Key("Whether the report draws its figures. Left out, it does if none has more than 12 panels.") @Nullable
        Boolean figures,

        @Inline(noun = "analysis") Analysis analysis) {

    public String words() {
        return label != null ? label : analysis.label();
    }

    /** The same analysis of one outcome, without figures. */
    public AnalysisEntry only(String outcome) {
        return new AnalysisEntry(List.of(outcome), where, by, partlyAveraged, alpha, label, false, analysis);
    }

    /** The study's values as this analysis takes them. */
    public OutcomeTable data(OutcomeTable table) {
        return table.with(partlyAveraged);
    }

    /** Reports what does not fit the design. Every factor and level that it names exists. */
    public void check(Design design, Faults faults) {
        for (String factor :
                analysis.factors().stream().filter(design.names()::contains).toList()) {
            faults.addIf(by.contains(factor), "by", "'" + factor + "' is both tested and in 'by'. Remove it from one");
            if (levels(design, factor).size() < 2) {
                faults.add("'" + factor
                        + "' has fewer than 2 levels here, so it cannot be tested. Declare more, or widen 'where'");
            }
        }
        faults.addIf(
                where.containsValue(List.of()), "where", "'where' lists no level, so no data remain. Name a level");
        analysis.subject()
                .ifPresent(subject -> faults.addIf(
                        !outcomes.isEmpty(),
                        "outcomes",
                        "this analysis is of '" + subject.name() + "', so 'outcomes' does nothing. Remove it"));
        for (String key : List.of("outcomes", "where", "by")) {
            faults.addIf(
                    !analysis.needsData()
                            && faults.stated(key)
                            && !(outcomes.isEmpty() && where.isEmpty() && by.isEmpty()),
                    key,
                    "this analysis uses no data, so '" + key + "' does nothing. Remove it");
        }
        for (String condition : design.conditions().keySet()) {
            if (analysis.needsEpisodes()
                    && !by.contains(condition)
                    && !analysis.factors().contains(condition)
                    && levels(design, condition).size() > 1) {
                faults.add("episodes cannot be averaged over '" + condition
                        + "'. Name it in 'by', or choose one level in 'where'");
            }
        }
        analysis.check(design, faults);
        analysis.checkLevels(factor -> levels(design, factor), faults);
    }

    /** A factor's levels that {@code where} lets through, in the design's order. */
    public List<String> levels(Design design, String factor) {
        List<String> all = design.factor(factor).levels().names();
        return all.stream().filter(where.getOrDefault(factor, all)::contains).toList();
    }

    /** The levels that {@code where} fixes. */
    public Cell fixed(Design design) {
        Cell cell = Cell.ALL;
        for (String factor : design.names()) {
            List<String> levels = levels(design, factor);
            cell = levels.size() == 1 ? cell.with(factor, levels.get(0)) : cell;
        }
        return cell;
    }

    public List<Cell> strata(Design design) {
        return design.cells(by).stream().filter(cell -> cell.matches(where)).toList();
    }

    public List<Outcome> selected(List<Outcome> all) {
        if (!analysis.needsData()) {
            return List.of();
        }
        if (analysis.subject().isPresent()) {
            return analysis.subject().stream().toList();
        }
        return outcomes.isEmpty()
                ? all.stream()
                        .filter(outcome -> !Characteristics.includes(outcome))
                        .filter(outcome -> analysis.factors().stream().noneMatch(outcome.lacks()::contains))
                        .filter(outcome -> idleSplits(outcome, all).isEmpty())
                        .toList()
                : Outcome.select(all, outcomes);
    }

    /** The conditions under {@code by} at whose every level the outcome would give the same result again. */
    public List<String> idleSplits(Outcome outcome, List<Outcome> all) {
        return by.stream()
                .filter(outcome.lacks()::contains)
                .filter(name -> all.stream()
                        .filter(other -> analysis.otherOutcomes().contains(other.name()))
                        .noneMatch(other -> other.variesWith(name)))
                .toList();
    }

    /** The conditions over which each participant's values are averaged first. */
    public List<String> averaged(Design design, List<Outcome> all) {
        List<Outcome> used = Stream.concat(
                        selected(all).stream(),
                        all.stream().filter(other -> analysis.otherOutcomes().contains(other.name())))
                .toList();
        return design.conditions().keySet().stream()
                .filter(name -> used.stream().anyMatch(outcome -> outcome.variesWith(name))
                        && !by.contains(name)
                        && !analysis.factors().contains(name))
                .filter(name -> levels(design, name).size() > 1)
                .toList();
    }

    /** The {@link #averaged} conditions for a sentence, with a proviso if some of its outcomes lack one. */
    public String averagedWords(Design design, List<Outcome> all) {
        List<String> averaged = averaged(design, all);
        boolean lacked =
                selected(all).stream().anyMatch(outcome -> averaged.stream().anyMatch(outcome.lacks()::contains));
        return Words.spaced(Words.and(averaged)) + (lacked ? ", for the outcomes that have such levels" : "");
    }

    public AnalysisResult run(String name, OutcomeTable table, double studyAlpha, int seed) {
        double level = alpha != null ? alpha : studyAlpha;
        List<Finding> findings = new ArrayList<>();
        for (Outcome outcome : analysis.needsData() ? selected(table.outcomes()) : List.of(OutcomeTable.NO_OUTCOME)) {
            for (Cell stratum : strata(table.design())) {
                AnalysisData sample = new AnalysisData(data(table), outcome, where, stratum, level, seed);
                FindingBuilder builder = new FindingBuilder(outcome, stratum, fixed(table.design()));
                try {
                    analysis.analyse(sample, builder);
                } catch (Undefined e) {
                    builder.notComputed(analysis.layouts().get(0), Term.NONE, e.reason());
                }
                sample.reportAveraging(analysis.factors(), builder);
                table.outcomes().stream()
                        .filter(other ->
                                other.derived() && analysis.otherOutcomes().contains(other.name()))
                        .forEach(other -> sample.cautionOwnBaseline(other, builder));
                findings.add(builder.finding());
            }
        }
        return new AnalysisResult(name, this, level, findings, analysis.statements(findings, level));
    }
}
