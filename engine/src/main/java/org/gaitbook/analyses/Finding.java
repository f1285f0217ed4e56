package org.gaitbook.analyses;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gaitbook.document.Plot;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Cell;

/**
 * What an analysis found for one outcome in one stratum.
 *
 * @param notes what the reader must know, such as who was left out
 * @param cautions why the analysis is unsafe for these data, each with its remedy
 * @param leftOut the participants whom it could not use
 * @param partlyAveraged those whom it used although their mean lacks a level that others have
 */
public record Finding(
        Outcome outcome,
        Cell stratum,
        List<Row> rows,
        List<Comparison> comparisons,
        List<String> notes,
        List<String> cautions,
        List<String> leftOut,
        List<String> partlyAveraged,
        Optional<Statement> statement,
        List<Panel> panels) {

    /** A plot. Those of one analysis with the same caption make one figure. */
    public record Panel(String caption, Plot plot) {}

    /**
     * The statistics of one term, in order.
     *
     * @param note why some or all of them are missing, or empty
     * @param within a stratum that the analysis itself makes, beneath the finding's
     * @param follows for a contrast, the effects that it looks into, the most specific last
     */
    public record Row(
            Layout layout, Term term, Map<Statistic, Double> values, String note, Cell within, List<Term> follows) {

        public Row(Layout layout, Term term, Map<Statistic, Double> values, String note, Cell within) {
            this(layout, term, values, note, within, List.of());
        }

        public OptionalDouble value(Statistic statistic) {
            Double value = values.get(statistic);
            return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
        }
    }

    /** Two cells, which include the stratum, with the term of the row that compares them and its {@link Decision}'s p. */
    public record Comparison(Cell earlier, Cell later, Term term, double p) {}

    /** How many of its p values the analysis itself corrected together. It takes two for that to change anything. */
    public long correctedTogether() {
        return rows.stream()
                .filter(row -> !row.layout().adjustment().isEmpty()
                        && row.value(Statistic.P_ADJUSTED).isPresent())
                .count();
    }

    /** The stratum of one of its rows, as the result files name it. */
    public Cell stratum(Row row) {
        return stratum.with(row.within());
    }

    /** "Harmonic ratio (ML), older". */
    public String subject() {
        return subject(outcome, stratum);
    }

    static String subject(Outcome outcome, Cell stratum) {
        return outcome.words() + (stratum.levels().isEmpty() ? "" : ", " + stratum.words());
    }
}
