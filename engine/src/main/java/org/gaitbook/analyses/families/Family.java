package org.gaitbook.analyses.families;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.Citations;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Spelling;
import org.gaitbook.protocol.Tense;
import org.gaitbook.stats.BenjaminiHochberg;
import org.gaitbook.stats.Correction;

/** Tests whose p values are corrected together. They may come from several analyses, outcomes and strata. */
public record Family(
        @Key(value = "The analyses whose tests belong to it.", refers = Refers.ANALYSIS)
        List<String> analyses,

        @Key(
                value = "Only these outcomes, or leading parts of their names; all of each analysis if none is named.",
                otherwise = "[]",
                refers = Refers.OUTCOMES)
        List<String> outcomes,

        @Key(
                value =
                        "Only these terms, as statistics.csv names them; if none is named, all of each analysis's first table except a GEE's intercept and single levels.",
                otherwise = "[]")
        List<String> terms,

        @Key(
                value =
                        "holm controls the chance of any false positive; benjamini_hochberg their expected share among the significant results.",
                otherwise = "holm")
        Adjustment correction)
        implements Checked {

    public enum Adjustment {
        HOLM,
        BENJAMINI_HOCHBERG
    }

    @Override
    public void check(Faults faults) {
        faults.addIf(analyses.isEmpty(), "analyses", "the family has no analysis. Name one");
    }

    boolean covers(Outcome outcome) {
        return outcomes.isEmpty() || outcomes.stream().anyMatch(outcome::isSelectedBy);
    }

    /** The fault of a test that is in two families. */
    static String shared(String name, String analysis, String other) {
        return "'" + name + "' shares tests of '" + analysis + "' with the family '" + other
                + "'. Narrow 'outcomes' or 'terms', so that each test is in one";
    }

    static String unknownTerm(String term, List<String> known) {
        return "'" + term + "' is not a term that these analyses test. " + Spelling.remedy(term, known);
    }

    boolean covers(Analysis analysis, Finding finding, Finding.Row row) {
        boolean chosen = terms.isEmpty()
                ? analysis.isMain(row)
                : terms.contains(row.term().name())
                        || (row.term().equals(Term.NONE) && row.values().isEmpty());
        return chosen && covers(finding.outcome());
    }

    double[] adjust(double[] p) {
        return correction == Adjustment.HOLM ? Correction.HOLM.adjust(p) : BenjaminiHochberg.adjust(p);
    }

    /** "Holm's correction". */
    public String correctionWords() {
        return correction == Adjustment.HOLM ? "Holm's correction" : "the Benjamini–Hochberg correction";
    }

    public Citation citation() {
        return correction == Adjustment.HOLM
                ? Citations.HOLM
                : new Citation(
                        "Benjamini & Hochberg, 1995",
                        "Benjamini, Y., & Hochberg, Y. (1995). Controlling the false discovery rate: A practical and powerful approach to multiple testing. Journal of the Royal Statistical Society, Series B, 57(1), 289–300.");
    }

    /** Its sentence in the Methods. */
    public String methods(String name, Map<String, AnalysisEntry> entries, List<Outcome> all, Tense tense) {
        List<String> sources = analyses.stream()
                .map(each -> "“" + Objects.requireNonNull(entries.get(each)).words() + "”")
                .distinct()
                .toList();
        List<String> chosen = Outcome.select(all, outcomes).stream()
                .map(outcome -> Words.lowercase(outcome.words()))
                .toList();
        return "The tests" + (terms.isEmpty() ? "" : " of " + Words.spaced(Words.and(terms))) + " in "
                + Words.and(sources)
                + ", for " + (chosen.isEmpty() ? "every outcome" : Words.and(chosen))
                + ", " + tense.were() + " treated as one family (“"
                + Words.spaced(name) + "”), and their p values " + tense.were() + " given " + correctionWords() + " "
                + citation()
                + ".";
    }
}
