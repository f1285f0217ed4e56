package org.gaitbook.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.Decimals;
import org.gaitbook.outcomes.Observation;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.recording.Participant;
import org.gaitbook.stats.Interval;

/** The data of one outcome in one stratum, as an analysis sees them. */
public record AnalysisData(
        OutcomeTable table, Outcome outcome, Map<String, List<String>> where, Cell stratum, double alpha, int seed) {

    /**
     * The participants who have a value in every cell of some conditions.
     *
     * @param leftOut the others
     */
    public record Complete(List<Case> cases, List<String> leftOut) {

        /** Everyone's value in one cell. */
        public double[] column(int cell) {
            return cases.stream().mapToDouble(each -> each.values()[cell]).toArray();
        }
    }

    /** One participant, with a value for each cell in the order of {@link #cells}. */
    public record Case(Participant participant, double[] values) {}

    public Design design() {
        return table.design();
    }

    public double confidence() {
        return 1 - alpha;
    }

    private Map<String, List<String>> chosen() {
        return OutcomeTable.narrowed(where, stratum);
    }

    /** The combinations of levels that the analysis covers; the first factor changes slowest. */
    public List<Cell> cells(List<String> factors) {
        return design().cells(factors).stream()
                .filter(cell -> cell.matches(chosen()))
                .toList();
    }

    /** Each participant's mean in each cell of these factors, where they have one. */
    public List<Observation> observations(List<String> factors) {
        return table.means(outcome, chosen(), factors);
    }

    /** A participant's values in the episodes of one cell, in order. */
    public double[] episodes(String participant, Cell cell) {
        Map<String, List<String>> chosen = OutcomeTable.narrowed(chosen(), cell);
        List<OutcomeTable.Value> own = table.episodes(outcome).stream()
                .filter(value -> value.trial().participant().equals(participant)
                        && value.trial().cell().matches(chosen))
                .toList();
        if (own.stream().map(value -> value.trial().repeat()).distinct().count() > 1) {
            throw new Undefined("it needs the episodes of a single trial, and a participant has several repeats");
        }
        return own.stream().mapToDouble(OutcomeTable.Value::value).toArray();
    }

    /** Pairs values by participant. With no conditions, each participant has the one value that is their mean. */
    public Complete complete(List<String> conditions) {
        int cells = cells(conditions).size();
        Map<String, List<Observation>> byParticipant =
                observations(conditions).stream().collect(Collectors.groupingBy(Observation::participant));
        List<Case> cases = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (Participant participant : table.participants()) {
            List<Observation> own = byParticipant.getOrDefault(participant.id(), List.of());
            if (own.size() == cells) {
                cases.add(new Case(
                        participant,
                        own.stream().mapToDouble(Observation::value).toArray()));
            } else if (participant.groups().matches(chosen())) {
                leftOut.add(participant.id());
            }
        }
        return new Complete(cases, leftOut);
    }

    /** The same data of another outcome. */
    public AnalysisData of(Outcome other) {
        return new AnalysisData(table, other, where, stratum, alpha, seed);
    }

    /** The participants whose mean in some cell of these factors lacks a level that other means have. */
    public List<String> partlyAveraged(List<String> factors) {
        return table.unequallyAveraged(outcome, chosen(), factors);
    }

    /** Says whose means in the cells of these factors lack a level of the other conditions, and which levels all lack. */
    public void reportAveraging(List<String> factors, FindingBuilder builder) {
        builder.partlyAveraged(partlyAveraged(factors));
        List<String> absent = table.absentFromAverages(outcome, chosen(), factors).stream()
                .map(cell -> "'" + cell.words() + "'")
                .toList();
        if (!absent.isEmpty()) {
            builder.note("The averages leave out " + Words.and(absent) + ", where no participant has a value.");
        }
    }

    /** Cautions where a predictor is this outcome's own baseline, and the baseline is among the values analysed too. */
    void cautionOwnBaseline(Outcome predictor, FindingBuilder builder) {
        List<String> fixed =
                design().names().stream().filter(predictor.lacks()::contains).toList();
        if (fixed.isEmpty() || predictor.equals(outcome)) {
            return;
        }
        for (Cell cell : cells(fixed)) {
            Map<String, List<String>> there = OutcomeTable.narrowed(chosen(), cell);
            List<Observation> own = table.means(outcome, there, design().names());
            if (own.size() > 2 && own.equals(table.means(predictor, there, design().names()))) {
                builder.caution("The values at '" + cell.words() + "' are both analysed and used as the predictor '"
                        + predictor.name() + "', which they fit perfectly, so the results are distorted. List the other"
                        + " levels in 'where'.");
            }
        }
    }

    /** Decimals that suit this outcome's spread, so that all its numbers are printed alike. */
    public int decimals() {
        return Decimals.of(table, outcome);
    }

    /** A value of the outcome for a sentence, without its unit. */
    public String text(double value) {
        return Digits.fixed(value, decimals());
    }

    /** " s", or nothing for an outcome with no unit. */
    public String unit() {
        String unit = Words.unit(outcome.unit());
        return unit.isEmpty() ? "" : " " + unit.replaceFirst("^1/", "per ");
    }

    /** "95% CI [0.12, 0.34]". */
    public String text(Interval interval) {
        return Digits.confidence(alpha) + " CI [" + text(interval.low()) + ", " + text(interval.high()) + "]";
    }
}
