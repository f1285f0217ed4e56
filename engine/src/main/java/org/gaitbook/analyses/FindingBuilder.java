package org.gaitbook.analyses;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Cell;
import org.gaitbook.stats.Interval;

/** Collects an analysis's results for one outcome in one stratum, and builds the {@link Finding}. */
public final class FindingBuilder {

    private final Outcome outcome;
    private final Cell stratum;
    private final Cell fixed;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Finding.Comparison> comparisons = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> cautions = new LinkedHashSet<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Set<String> partlyAveraged = new LinkedHashSet<>();
    private final List<String> sentences = new ArrayList<>();
    private final List<Headline> headlines = new ArrayList<>();
    private final List<Finding.Panel> panels = new ArrayList<>();

    FindingBuilder(Outcome outcome, Cell stratum, Cell fixed) {
        this.outcome = outcome;
        this.stratum = stratum;
        this.fixed = fixed;
    }

    /** One row of a table, being filled in. */
    public static final class Entry {

        private final Layout layout;
        private final Term term;
        private final Map<Statistic, Double> values = new LinkedHashMap<>();
        private final Set<String> reasons = new LinkedHashSet<>();
        private Cell within = Cell.ALL;
        private List<Term> follows = List.of();

        private Entry(Layout layout, Term term) {
            this.layout = layout;
            this.term = term;
        }

        public Entry put(Statistic statistic, double value) {
            if (Double.isNaN(value)) {
                throw new IllegalStateException(statistic.name() + " of '" + term.name() + "' is not a number");
            }
            values.put(statistic, value);
            return this;
        }

        public Entry put(Interval interval) {
            return put(Statistic.CI_LOW, interval.low()).put(Statistic.CI_HIGH, interval.high());
        }

        /** Puts the row in a stratum of the analysis's own making, such as a number of episodes. */
        public Entry within(Cell stratum) {
            within = stratum;
            return this;
        }

        /** Names the effects that this contrast looks into, the most specific last; see {@link Decision}. */
        public Entry follows(List<Term> effects) {
            follows = List.copyOf(effects);
            return this;
        }

        /** Adds a footnote to this row alone. */
        public Entry note(String text) {
            reasons.add(text);
            return this;
        }

        /** Puts statistics that may be undefined; if they are, the row says that {@code what} was not computed, and why. */
        public Entry attempt(String what, Consumer<Entry> puts) {
            try {
                puts.accept(this);
            } catch (Undefined e) {
                reasons.add(what + " not computed: " + e.reason() + ".");
            }
            return this;
        }
    }

    public Entry row(Layout layout, Term term) {
        Entry entry = new Entry(layout, term);
        entries.add(entry);
        return entry;
    }

    /** A row with no numbers, and a sentence that says why. */
    public void notComputed(Layout layout, Term term, String reason) {
        row(layout, term).reasons.add("Not computed: " + reason + ".");
        say((term.words().isEmpty() ? "Not computed: " : Words.capital(term.words()) + " was not computed: ") + reason
                + ".");
    }

    public void compared(Cell earlier, Cell later, double p) {
        comparisons.add(new Finding.Comparison(
                fixed.with(stratum).with(earlier), fixed.with(stratum).with(later), Term.contrast(earlier, later), p));
    }

    public void note(String text) {
        notes.add(text);
    }

    /** Says why the analysis is unsafe for these data, and what to do. It names no outcome, so that equal ones merge. */
    public void caution(String text) {
        cautions.add(text);
    }

    /** Names the participants whom the analysis could not use. */
    public void leftOut(Collection<String> participants) {
        leftOut.addAll(participants);
        if (!participants.isEmpty()) {
            note("Left out for a missing value: " + Words.and(participants) + ".");
        }
    }

    /** Names those who were used although their mean lacks a level, which biases it if the levels differ. */
    public void partlyAveraged(List<String> participants) {
        partlyAveraged.addAll(participants);
    }

    /** Adds a sentence of the result. The outcome and stratum are put before the first. */
    public void say(String sentence) {
        sentences.add(sentence);
    }

    /** Names a significant effect for the report's first page; see {@link Headline}. */
    public void headline(Term term, String finding, String size, String p) {
        headlines.add(new Headline(term, Finding.subject(outcome, stratum), finding, size, p));
    }

    /** The same for the test in the row that was written last. */
    public void headline(String finding, String size, String p) {
        headline(entries.get(entries.size() - 1).term, finding, size, p);
    }

    /** Adds a panel to the analysis's figure with this caption. Its title begins with the outcome and stratum. */
    public void plot(String caption, Plot plot) {
        String title = Finding.subject(outcome, stratum) + (plot.title().isEmpty() ? "" : ": " + plot.title());
        panels.add(new Finding.Panel(caption, new Plot(title, plot.x(), plot.y(), plot.series())));
    }

    Finding finding() {
        List<String> used =
                partlyAveraged.stream().filter(id -> !leftOut.contains(id)).toList();
        if (!used.isEmpty()) {
            note("Averaged over fewer conditions, for a missing value: " + Words.and(used) + ".");
            caution(new IncompleteAverages(used, true).caution());
        }
        List<Finding.Row> rows = entries.stream()
                .map(e -> new Finding.Row(
                        e.layout,
                        e.term,
                        Collections.unmodifiableMap(e.values),
                        String.join(" ", e.reasons),
                        e.within,
                        e.follows))
                .toList();
        String subject = Finding.subject(outcome, stratum);
        Optional<Statement> statement = sentences.isEmpty()
                ? Optional.empty()
                : Optional.of(new Statement(
                        Optional.of(outcome), subject, String.join(" ", sentences), List.copyOf(headlines)));
        return new Finding(
                outcome,
                stratum,
                rows,
                List.copyOf(comparisons),
                List.copyOf(notes),
                List.copyOf(cautions),
                List.copyOf(leftOut),
                used,
                statement,
                List.copyOf(panels));
    }
}
