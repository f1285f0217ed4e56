package org.gaitbook.outcomes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Factor;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.Trial;
import org.gaitbook.stats.Summary;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.selection.Selection;

/**
 * Every defined value of a study. Participants and levels are held by their positions, so that Tablesaw never takes a
 * name such as 007 or NA for a number or a blank, and rows are sorted, so that their first order changes no digit.
 */
public final class OutcomeTable {

    /** Stands for the outcome of an analysis that needs no data. It has an empty name and no values. */
    public static final Outcome NO_OUTCOME = new Outcome("", "Planned study", "", "");

    private static final String PARTICIPANT = "participant";
    private static final String VALUE = "value";

    /** One value. The episode counts from 1, and is 0 for a whole recording. */
    public record Value(Trial trial, int episode, String outcome, double value) {}

    /** The mean of a group of rows, whose key is the positions of its participant and its levels. */
    private record Mean(List<Integer> key, double value) {}

    /**
     * One outcome's values, keyed by participant and then by each factor. This is no Tablesaw table, because loading that
     * class scans the whole class path.
     */
    private record Columns(List<IntColumn> keys, DoubleColumn values) {
        Selection allRows() {
            return Selection.withRange(0, values.size());
        }
    }

    private final Design design;
    private final List<Outcome> outcomes;
    private final List<Participant> participants;
    private final Map<String, List<String>> categories;
    private final Map<String, Columns> trialMeans;
    private final Map<String, List<Value>> episodes;
    private final PartlyAveraged partlyAveraged;

    /** Holds these values; the participants are all who are in the study, with or without a value. */
    public OutcomeTable(Design design, List<Outcome> outcomes, List<Participant> participants, List<Value> values) {
        this(design, outcomes, participants, values, Map.of());
    }

    /** The same, with the declared levels of each category that the participants have. */
    public OutcomeTable(
            Design design,
            List<Outcome> outcomes,
            List<Participant> participants,
            List<Value> values,
            Map<String, List<String>> categories) {
        this.trialMeans = new HashMap<>();
        this.episodes = new HashMap<>();
        this.partlyAveraged = PartlyAveraged.KEEP;
        this.categories = categories;
        this.design = design;
        this.outcomes = outcomes;
        this.participants = participants.stream()
                .sorted(Comparator.comparing(Participant::id, Participant.ORDER))
                .toList();
        Map<String, Integer> positions = new HashMap<>();
        this.participants.forEach(participant -> positions.put(participant.id(), positions.size()));
        Map<String, List<Value>> byOutcome = values.stream()
                .sorted(Comparator.comparingInt(Value::episode))
                .collect(Collectors.groupingBy(Value::outcome));
        for (Outcome outcome : outcomes) {
            List<Value> own = byOutcome.getOrDefault(outcome.name(), List.of());
            episodes.put(
                    outcome.name(),
                    own.stream().filter(value -> value.episode() > 0).toList());
            List<IntColumn> keys = new ArrayList<>(List.of(IntColumn.create(
                    PARTICIPANT,
                    own.stream()
                            .mapToInt(v -> Objects.requireNonNull(
                                    positions.get(v.trial().participant()))))));
            for (Factor factor : design.factors()) {
                List<String> levels = factor.levels().names();
                keys.add(IntColumn.create(
                        factor.name(),
                        own.stream()
                                .mapToInt(v -> levels.indexOf(v.trial().cell().level(factor.name())))));
            }
            Columns table =
                    new Columns(keys, DoubleColumn.create(VALUE, own.stream().mapToDouble(Value::value)));
            trialMeans.put(outcome.name(), averagedOverEpisodes(table));
        }
    }

    private OutcomeTable(OutcomeTable other, PartlyAveraged partlyAveraged) {
        this.design = other.design;
        this.outcomes = other.outcomes;
        this.participants = other.participants;
        this.categories = other.categories;
        this.trialMeans = other.trialMeans;
        this.episodes = other.episodes;
        this.partlyAveraged = partlyAveraged;
    }

    /** The same values, whose {@link #means} follow this rule. */
    public OutcomeTable with(PartlyAveraged rule) {
        return new OutcomeTable(this, rule);
    }

    /** False only for a model's outcome that is exactly the same at every level of a factor. */
    public boolean dependsOn(Outcome outcome, String factor) {
        List<String> others =
                design.names().stream().filter(name -> !name.equals(factor)).toList();
        return !ofModel()
                || means(outcome, Map.of(), design.names()).stream()
                        .collect(Collectors.groupingBy(
                                each -> each.cell().only(others),
                                Collectors.mapping(Observation::value, Collectors.toSet())))
                        .values()
                        .stream()
                        .anyMatch(values -> values.size() > 1);
    }

    /** Whether these are the values of a model, one per cell, and not of people. */
    public boolean ofModel() {
        return participants.equals(List.of(Participant.MODEL));
    }

    public Design design() {
        return design;
    }

    /** The levels of a category of the participant table, in their declared order. */
    public List<String> levels(String category) {
        return categories.getOrDefault(category, List.of());
    }

    public List<Outcome> outcomes() {
        return outcomes;
    }

    public List<Participant> participants() {
        return participants;
    }

    /**
     * Each participant's mean in each cell of the given factors, among the data at the chosen levels. Episodes are
     * averaged first. The order is by participant, then by cell.
     */
    public List<Observation> means(Outcome outcome, Map<String, List<String>> where, List<String> factors) {
        List<Observation> all = allMeans(outcome, where, factors);
        if (partlyAveraged == PartlyAveraged.KEEP) {
            return all;
        }
        Set<String> leftOut = Set.copyOf(coverage(outcome, where, factors).unequal());
        return all.stream()
                .filter(each -> !leftOut.contains(each.participant()))
                .toList();
    }

    private List<Observation> allMeans(Outcome outcome, Map<String, List<String>> where, List<String> factors) {
        if (outcome.equals(NO_OUTCOME)) {
            return List.of();
        }
        Columns table = Objects.requireNonNull(trialMeans.get(outcome.name()));
        Selection chosen = table.allRows();
        for (Map.Entry<String, List<String>> levels : where.entrySet()) {
            List<String> all = design.factor(levels.getKey()).levels().names();
            chosen.and(column(table, levels.getKey())
                    .isIn(levels.getValue().stream().mapToInt(all::indexOf).toArray()));
        }
        List<List<String>> levels = factors.stream()
                .map(name -> design.factor(name).levels().names())
                .toList();
        List<Observation> observations = new ArrayList<>();
        List<IntColumn> keys = Stream.concat(
                        Stream.of(table.keys().get(0)), factors.stream().map(name -> column(table, name)))
                .toList();
        for (Mean mean : means(keys, table.values(), chosen)) {
            Cell cell = Cell.ALL;
            for (int i = 0; i < factors.size(); i++) {
                cell = cell.with(factors.get(i), levels.get(i).get(mean.key().get(i + 1)));
            }
            observations.add(new Observation(participants.get(mean.key().get(0)).id(), cell, mean.value()));
        }
        return observations;
    }

    /** An outcome's values in single episodes, in the order of the episodes. */
    public List<Value> episodes(Outcome outcome) {
        return episodes.getOrDefault(outcome.name(), List.of());
    }

    /** The values that {@link #means} gives within one cell. */
    public double[] values(Outcome outcome, Map<String, List<String>> where, Cell cell) {
        return means(outcome, narrowed(where, cell), List.of()).stream()
                .mapToDouble(Observation::value)
                .toArray();
    }

    /** The participants for whom one of the {@link #means} is over some, but not all, of the other conditions' levels. */
    public List<String> partlyAveraged(Outcome outcome, Map<String, List<String>> where, List<String> factors) {
        return coverage(outcome, where, factors).incomplete();
    }

    /** The participants for whom one of the {@link #means} lacks a level that another has, which biases comparisons. */
    public List<String> unequallyAveraged(Outcome outcome, Map<String, List<String>> where, List<String> factors) {
        return partlyAveraged == PartlyAveraged.KEEP
                ? coverage(outcome, where, factors).unequal()
                : List.of();
    }

    /** The cells of the other conditions that all of the {@link #means} lack. */
    public List<Cell> absentFromAverages(Outcome outcome, Map<String, List<String>> where, List<String> factors) {
        return coverage(outcome, where, factors).absent();
    }

    private AveragedConditions coverage(Outcome outcome, Map<String, List<String>> where, List<String> factors) {
        List<String> others = design.conditions().keySet().stream()
                .filter(name -> !factors.contains(name))
                .toList();
        List<Cell> cells = design.cells(others).stream()
                .filter(cell -> cell.matches(where))
                .toList();
        Map<Trial, Set<Cell>> averaged = new LinkedHashMap<>();
        if (cells.size() > 1) {
            for (Observation each : allMeans(outcome, where, design.names())) {
                averaged.computeIfAbsent(
                                new Trial(each.participant(), each.cell().only(factors)), key -> new HashSet<>())
                        .add(each.cell().only(others));
            }
        }
        return new AveragedConditions(cells, averaged);
    }

    public static Map<String, List<String>> narrowed(Map<String, List<String>> where, Cell cell) {
        Map<String, List<String>> narrower = new HashMap<>(where);
        cell.levels().forEach((factor, level) -> narrower.put(factor, List.of(level)));
        return narrower;
    }

    private static Columns averagedOverEpisodes(Columns table) {
        List<Mean> means = means(table.keys(), table.values(), table.allRows());
        return new Columns(
                IntStream.range(0, table.keys().size())
                        .mapToObj(i -> IntColumn.create(
                                table.keys().get(i).name(),
                                means.stream().mapToInt(mean -> mean.key().get(i))))
                        .toList(),
                DoubleColumn.create(VALUE, means.stream().mapToDouble(Mean::value)));
    }

    /** One mean for each combination of the columns' values, in their order. */
    private static List<Mean> means(List<IntColumn> columns, DoubleColumn values, Selection rows) {
        Map<int[], DoubleStream.Builder> groups = new TreeMap<>(Arrays::compare);
        for (int row : rows.toArray()) {
            int[] key = new int[columns.size()];
            Arrays.setAll(key, i -> columns.get(i).getInt(row));
            groups.computeIfAbsent(key, unused -> DoubleStream.builder()).add(values.getDouble(row));
        }
        return groups.entrySet().stream()
                .map(group -> new Mean(
                        Arrays.stream(group.getKey()).boxed().toList(),
                        Summary.of(group.getValue().build().toArray()).mean()))
                .toList();
    }

    private IntColumn column(Columns table, String factor) {
        return table.keys().get(1 + design.names().indexOf(factor));
    }
}
