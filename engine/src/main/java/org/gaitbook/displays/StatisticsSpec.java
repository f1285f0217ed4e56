package org.gaitbook.displays;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.lookup.PointerCheck;
import org.gaitbook.analyses.lookup.ResultLookup;
import org.gaitbook.document.Table;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Type;
import org.jspecify.annotations.Nullable;

/** A compact table of what analyses found: outcomes down, and chosen statistics of chosen terms across. */
@Type(name = "statistics", meaning = "Chosen statistics of analyses, with outcomes down and terms across.")
public record StatisticsSpec(
        @Key("The caption.") String caption,

        @Key(value = "The analyses whose outcomes make the rows.", refers = Refers.ANALYSIS)
        List<String> analyses,

        @Key(
                value = "The outcomes in order, or leading parts of their names; all if none is named.",
                otherwise = "[]",
                refers = Refers.OUTCOMES)
        List<String> outcomes,

        @Key("Each term, as in statistics.csv or by a leading part of its name, with its heading.")
        Map<String, String> terms,

        @Key(
                value = "The statistics of each term, as in statistics.csv. An se shares the cell of the estimate.",
                otherwise = "[estimate, se, p]")
        List<String> statistics,

        @Key(
                value = "Decimals of estimates, errors and intervals. Left out, those of the analysis's own table.",
                min = 0,
                max = 12)
        @Nullable
        Integer digits,

        @Key(value = "The heading above the channels.", otherwise = "Direction")
        String channelHeading,

        @Key(value = "Further notes beneath the table.", otherwise = "[]")
        List<String> notes)
        implements TableKind, Checked {

    /** Stands for the term of a test that has no name for it, such as a one-sample t test. */
    static final String UNNAMED = "result";

    @Override
    public void check(Faults faults) {
        faults.addIf(analyses.isEmpty(), "analyses", "the table has no analysis. Name one");
        faults.addIf(terms.isEmpty(), "terms", "the table has no term. Name one with its heading, as speed: Speed");
        faults.addIf(statistics.isEmpty(), "statistics", "the table has no statistic. Name one, such as p");
    }

    @Override
    public boolean showsFindings() {
        return true;
    }

    @Override
    public void checkResults(PointerCheck pointers, Faults faults) {
        new StatisticsCheck(this, pointers, faults).run();
    }

    @Override
    public List<String> plannedNotes(Table dry, Map<String, AnalysisEntry> entries) {
        return notes;
    }

    /** What may have a row: the study's outcomes, and the characteristics that the table's analyses count. */
    List<Outcome> chosen(List<Outcome> measured, Function<String, AnalysisEntry> entries) {
        List<Outcome> all = ResultLookup.withSubjects(
                measured, analyses.stream().map(entries).toList());
        return outcomes.isEmpty() ? all : Outcome.select(all, outcomes);
    }

    /** Whether a term of the table is this name in the results, or a leading part of it. A power is named in full. */
    static boolean selects(String term, String name) {
        return name.equals(term)
                || (name.isEmpty() && term.equals(UNNAMED))
                || (name.startsWith(term + "/") && !name.contains("^"));
    }

    @Override
    public Table make(String id, FigureSpec.Material material, Map<String, String> abbreviations) {
        return new StatisticsTable(this, material).make(id, abbreviations);
    }
}
