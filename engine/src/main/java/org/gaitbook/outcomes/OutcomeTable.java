package org.gaitbook.outcomes;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.gaitbook.data.cohort.Repeats;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.Trial;
import org.jspecify.annotations.Nullable;

/** Every defined value of a study, from which analyses and figures take each participant's means. */
public final class OutcomeTable {

    /** Stands for the outcome of an analysis that needs no data. It has an empty name and no values. */
    public static final Outcome NO_OUTCOME = new Outcome("", "Planned study", "", "");

    /** One value. The episode counts from 1, and is 0 for a whole recording. */
    public record Value(Trial trial, int episode, String outcome, double value) {}

    private record Query(String outcome, Map<String, List<String>> where, List<String> factors) {}

    private final Subjects subjects;
    private final Design design;
    private final int wideRows;
    private final List<Outcome> outcomes;
    private final List<Participant> participants;
    private final Map<String, List<String>> categories;
    private final Map<String, LongTable> trialMeans;
    private final Map<Query, List<Observation>> knownMeans;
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
        this(design, outcomes, participants, values, categories, null);
    }

    /** The same, where the values' trials may be repeats, which are combined by this rule. */
    public OutcomeTable(
            Design design,
            List<Outcome> outcomes,
            List<Participant> participants,
            List<Value> values,
            Map<String, List<String>> categories,
            @Nullable Repeats repeats) {
        this(Subjects.PEOPLE, design, outcomes, participants, values, categories, repeats);
    }

    /** The values of a model's runs, one in each cell. It has no participants. */
    public static OutcomeTable ofRuns(Design design, List<Outcome> outcomes, List<Value> values) {
        return new OutcomeTable(Subjects.MODEL_RUNS, design, outcomes, List.of(), values, Map.of(), null);
    }

    private OutcomeTable(
            Subjects subjects,
            Design design,
            List<Outcome> outcomes,
            List<Participant> participants,
            List<Value> values,
            Map<String, List<String>> categories,
            @Nullable Repeats repeats) {
        this.subjects = subjects;
        this.trialMeans = new HashMap<>();
        this.knownMeans = new ConcurrentHashMap<>();
        this.episodes = new HashMap<>();
        this.partlyAveraged = PartlyAveraged.KEEP;
        this.categories = categories;
        this.design = design;
        this.outcomes = outcomes;
        this.participants = participants.stream()
                .sorted(Comparator.comparing(Participant::id, Participant.ORDER))
                .toList();
        List<String> ids = subjects.areSample()
                ? this.participants.stream().map(Participant::id).toList()
                : List.of(Trial.run(Cell.ALL).participant());
        this.wideRows = ids.size();
        Map<String, List<Value>> byOutcome = values.stream()
                .sorted(Comparator.comparingInt(Value::episode))
                .collect(Collectors.groupingBy(Value::outcome));
        for (Outcome outcome : outcomes) {
            List<Value> own = byOutcome.getOrDefault(outcome.name(), List.of());
            episodes.put(
                    outcome.name(),
                    own.stream().filter(value -> value.episode() > 0).toList());
            trialMeans.put(
                    outcome.name(),
                    new LongTable(design, ids, repeats == null ? own : CombinedRepeats.of(own, repeats)));
        }
    }

    private OutcomeTable(OutcomeTable other, PartlyAveraged partlyAveraged) {
        this.subjects = other.subjects;
        this.wideRows = other.wideRows;
        this.design = other.design;
        this.outcomes = other.outcomes;
        this.participants = other.participants;
        this.categories = other.categories;
        this.trialMeans = other.trialMeans;
        this.knownMeans = other.knownMeans;
        this.episodes = other.episodes;
        this.partlyAveraged = partlyAveraged;
    }

    /** The same values, whose {@link #means} follow this rule. */
    public OutcomeTable with(PartlyAveraged rule) {
        return new OutcomeTable(this, rule);
    }

    /** False for a derived outcome that lacks a factor, and for a model's that is exactly the same at all its levels. */
    public boolean dependsOn(Outcome outcome, String factor) {
        if (outcome.lacks().contains(factor)) {
            return false;
        }
        List<String> others =
                design.names().stream().filter(name -> !name.equals(factor)).toList();
        return subjects.areSample()
                || means(outcome, Map.of(), design.names()).stream()
                        .collect(Collectors.groupingBy(
                                each -> each.cell().only(others),
                                Collectors.mapping(Observation::value, Collectors.toSet())))
                        .values()
                        .stream()
                        .anyMatch(values -> values.size() > 1);
    }

    public Subjects subjects() {
        return subjects;
    }

    /** The number of rows in {@link #wide}: one for each participant, or one for all of a model's runs. */
    public int wideRows() {
        return wideRows;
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
     * averaged first, and then repeats are combined. The order is by participant, then by cell.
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
        if (!trialMeans.containsKey(outcome.name())) {
            return List.of();
        }
        return knownMeans.computeIfAbsent(
                new Query(outcome.name(), Map.copyOf(where), List.copyOf(factors)),
                query -> trialMeans(outcome).means(where, factors));
    }

    /** For each cell of the conditions, in the design's order, the mean of each of the {@link #participants}. */
    public List<List<OptionalDouble>> wide(Outcome outcome) {
        return trialMeans(outcome).wide();
    }

    private LongTable trialMeans(Outcome outcome) {
        return Objects.requireNonNull(trialMeans.get(outcome.name()));
    }

    /** An outcome's values in single episodes, in the order of the episodes. Each repeat has its own. */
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
}
