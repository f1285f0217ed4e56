package org.gaitbook.report.ethics;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.cohort.ExcludeEntry;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.recording.Exclusion;
import org.gaitbook.recording.Participant;
import org.gaitbook.results.Results;

/**
 * The flow of participants through a study, with small counts hidden. Those with data in the design are counted once by
 * group and once by what became of them, and never by both, so no table's totals reveal another's cells.
 *
 * @param enrolled everyone in the data or the participant table
 * @param unplaced those with no data in the design
 * @param outside the same people by reason
 * @param inDesign those with data in the design
 * @param fates what became of those; empty if too few for any part to be told
 * @param groups the same people by group
 */
public record ParticipantFlow(
        Headcount enrolled,
        Headcount unplaced,
        List<Line> outside,
        Headcount inDesign,
        List<Line> fates,
        Headcount analysed,
        List<Group> groups) {
    private static final String WHOLE = "Analysed, with nothing excluded";
    private static final String PARTLY = "Analysed, with some data excluded";

    /** People of whom the same is said. */
    public record Line(String words, Headcount count) {}

    /** The people at these levels. */
    public record Group(Cell cell, Headcount count) {}

    public static ParticipantFlow of(Results results) {
        int smallest = results.about().ethics().smallestCell();
        List<Participant> people = results.cohort().participants();
        Headcount inDesign = Headcount.of(people.size(), smallest);
        Map<String, Long> reasons = outside(results);
        Headcount unplaced =
                Headcount.of(reasons.values().stream().mapToLong(n -> n).sum(), smallest);
        List<Line> outside = reasons.size() == 1
                ? List.of(new Line(reasons.keySet().iterator().next(), unplaced))
                : lines(reasons, smallest);
        if (outside.isEmpty() && !reasons.isEmpty()) {
            outside = List.of(
                    new Line("Excluded: no usable data, or outside the study's groups or conditions", unplaced));
        }
        List<Line> fates = fates(results, smallest);
        Headcount analysed = fates.stream()
                .filter(line -> line.words().equals(WHOLE) || line.words().equals(PARTLY))
                .map(Line::count)
                .reduce(Headcount::plus)
                .orElse(Headcount.HIDDEN);
        if (results.table().participants().size() == people.size() && !fates.isEmpty()) {
            analysed = inDesign;
        }
        Design design = results.design();
        List<Cell> cells = design.cells(results.about()
                .enrolment()
                .factor(design)
                .map(factor -> List.of(factor.name()))
                .orElse(List.copyOf(design.groups().keySet())));
        List<Headcount> sizes = Headcount.parts(
                cells.stream()
                        .map(cell -> people.stream()
                                .filter(p -> p.groups().within(cell))
                                .count())
                        .toList(),
                smallest);
        return new ParticipantFlow(
                inDesign.plus(unplaced),
                unplaced,
                outside,
                inDesign,
                fates,
                analysed,
                IntStream.range(0, cells.size())
                        .mapToObj(i -> new Group(cells.get(i), sizes.get(i)))
                        .toList());
    }

    private static Map<String, Long> outside(Results results) {
        Set<String> counted = results.cohort().participants().stream()
                .map(Participant::id)
                .collect(Collectors.toCollection(HashSet::new));
        Map<String, Long> counts = new TreeMap<>();
        for (Exclusion exclusion : results.exclusions()) {
            if (counted.add(exclusion.trial().participant())) {
                counts.merge(words(exclusion.rule()), 1L, Long::sum);
            }
        }
        return counts;
    }

    /** A person whose recordings fell under several rules counts once, under the first. */
    private static List<Line> fates(Results results, int smallest) {
        Set<String> analysed =
                results.table().participants().stream().map(Participant::id).collect(Collectors.toSet());
        Map<String, String> rules = new HashMap<>();
        Stream.concat(results.exclusions().stream().filter(e -> !e.rule().equals("design")), results.leftOut().stream())
                .forEach(e -> rules.putIfAbsent(e.trial().participant(), e.rule()));
        Map<String, Long> counts = new TreeMap<>(
                Comparator.comparing((String fate) -> !fate.equals(WHOLE)).thenComparing(Comparator.naturalOrder()));
        for (Participant person : results.cohort().participants()) {
            String rule = rules.get(person.id());
            String kept = rule == null ? WHOLE : PARTLY;
            counts.merge(
                    analysed.contains(person.id()) ? kept : words(rule == null ? "outcomes" : rule), 1L, Long::sum);
        }
        return lines(counts, smallest);
    }

    /** No line at all if the counts are hidden, since a line tells that it has at least one person. */
    private static List<Line> lines(Map<String, Long> counts, int smallest) {
        List<String> names = List.copyOf(counts.keySet());
        List<Headcount> told = Headcount.parts(List.copyOf(counts.values()), smallest);
        return told.contains(Headcount.HIDDEN)
                ? List.of()
                : IntStream.range(0, names.size())
                        .mapToObj(i -> new Line(names.get(i), told.get(i)))
                        .toList();
    }

    /** Only the rule is told: an exclusion's own reason can hold a file's name or a person's value. */
    private static String words(String rule) {
        return "Excluded: "
                + switch (rule) {
                    case "participants" -> "listed, but gave no data";
                    case "design" -> "outside the study's groups or conditions";
                    case "outcomes" -> "no usable value";
                    case ExcludeEntry.RULE, ExcludeEntry.SPAN_RULE ->
                        "by the investigators, for a reason that the protocol states";
                    case "unreadable" -> "recordings could not be read";
                    default -> "recordings failed the step “" + Words.spaced(rule) + "”";
                };
    }
}
