package org.gaitbook.published;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.outcomes.Subjects;

/**
 * A paper's printed values beside the computed ones.
 *
 * @param judged false for a simulated cohort, which can neither confirm nor contradict a paper
 */
public record Reproduction(String source, boolean judged, List<Group> groups) {
    /** The rule behind every verdict, as the report states it. */
    private static final String RULE = "A value matches if the computed one rounds to the printed digits, or meets the"
            + " printed bound or range. Failing that, it is within the published uncertainty if the computed one lies in"
            + " the printed interval, or within one standard error of the printed value; a printed SD gives that error"
            + " as SD/√n, with the n analysed here. Otherwise it differs. An SD, an SE and the ends of an interval are"
            + " judged by their digits alone. A significance mark, or its absence, matches if the computed test gives"
            + " the same.";

    /** The part of that rule which can apply to a model, whose values have no sampling error. */
    private static final String MODEL_RULE =
            "A value matches if the computed one rounds to the printed digits, or meets the"
                    + " printed bound or range. Failing that, it differs, unless it lies within a printed interval or error.";

    /** The rule that judges these subjects' values. */
    public static String rule(Subjects subjects) {
        return subjects.areSample() ? RULE : MODEL_RULE;
    }

    /** How a computed value stands to the printed one. */
    public enum Agreement {
        MATCHES("matches"),
        WITHIN_UNCERTAINTY("within uncertainty"),
        DIFFERS("differs"),
        NOT_COMPUTED("not computed");

        private final String words;

        Agreement(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** One table of the paper, or with an empty name its single values. */
    public record Group(String name, String caption, List<Line> lines) {}

    /**
     * One printed entry, such as "1.07 (0.08)*".
     *
     * @param unit that of the published and computed numbers, or empty
     * @param computed written in the form of the published text, with one more decimal
     */
    public record Line(
            String variable, String place, String unit, PrintedValue published, String computed, List<Part> parts) {}

    /**
     * One number or mark of an entry.
     *
     * @param value computed, in the paper's unit; for a mark, the p value that decides it
     * @param mark for a mark, the computed sign or "none"; else empty
     * @param verdict empty if the cohort is simulated
     * @param unknown whether the protocol names a result that does not exist
     */
    public record Part(
            ResultPointer pointer,
            String heading,
            String published,
            OptionalDouble value,
            Optional<String> mark,
            Optional<Agreement> verdict,
            String note,
            boolean unknown) {}

    public Stream<Part> parts() {
        return groups.stream().flatMap(group -> group.lines().stream()).flatMap(line -> line.parts().stream());
    }

    /** The counts, for the first page and the terminal. */
    public String summary() {
        List<Part> numbers = parts().filter(part -> part.mark().isEmpty()).toList();
        List<Part> marks = parts().filter(part -> part.mark().isPresent()).toList();
        if (!judged) {
            return "Published values: " + numbers.size() + ", shown for reference only, as the data are simulated.";
        }
        return "Published values: " + counts(numbers, true) + "."
                + (marks.isEmpty() ? "" : " Significance marks, present or absent: " + counts(marks, false) + ".");
    }

    private static String counts(List<Part> parts, boolean numbers) {
        ToLongFunction<Agreement> count = kind -> parts.stream()
                .filter(part -> part.verdict().equals(Optional.of(kind)))
                .count();
        long missing = count.applyAsLong(Agreement.NOT_COMPUTED);
        return "of " + parts.size() + ", " + count.applyAsLong(Agreement.MATCHES) + " matching"
                + (numbers
                        ? " the printed digits, " + count.applyAsLong(Agreement.WITHIN_UNCERTAINTY)
                                + " within the published uncertainty"
                        : "")
                + ", " + count.applyAsLong(Agreement.DIFFERS) + " differing"
                + (missing == 0 ? "" : ", " + missing + " not computed");
    }

    /** Published values that name no result, which only the run could show. */
    public List<String> warnings() {
        return parts().filter(Part::unknown)
                .map(part -> "A published value has no result to be compared with. " + part.note())
                .distinct()
                .toList();
    }
}
