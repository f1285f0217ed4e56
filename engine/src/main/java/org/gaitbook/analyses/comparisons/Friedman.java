package org.gaitbook.analyses.comparisons;

import java.util.List;
import java.util.Optional;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Citations;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.LevelPlot;
import org.gaitbook.analyses.LevelValues;
import org.gaitbook.analyses.PlannedTerms;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.RankAnova;

/** Compares the ranks of conditions within participants, all at once. */
@Type(name = "friedman", meaning = "Friedman's test of the levels of a condition.")
public record Friedman(
        @Key(value = "The conditions to compare.", refers = Refers.CONDITION)
        String factor) implements Analysis {

    private static final RankAnovaReport REPORT = new RankAnovaReport(
            new Statistic("chi2", "χ²", Statistic.Format.TEST),
            new Statistic("kendalls_w", "W", Statistic.Format.BOUNDED));
    private static final Layout TABLE = REPORT.table("Friedman's tests", "Kendall's coefficient of concordance");

    @Override
    public String label() {
        return "Friedman's test of " + Words.spaced(factor);
    }

    @Override
    public List<String> factors() {
        return List.of(factor);
    }

    @Override
    public Optional<PlannedTerms> terms(PlannedTerms.Levels levels) {
        return Optional.of(levels.effects(factors(), compared()));
    }

    @Override
    public List<Layout> layouts() {
        return List.of(TABLE);
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        AnalysisData.Complete complete = sample.complete(factors());
        builder.leftOut(complete.leftOut());
        RankAnova result = RankAnova.friedman(
                complete.cases().stream().map(AnalysisData.Case::values).toList());
        REPORT.write(result, Term.effect(factors()), TABLE, sample.alpha(), builder);
        LevelValues data = LevelValues.of(sample, factor);
        new LevelPlot(sample, factor, LevelPlot.Centre.MEDIAN).draw(builder, data.having(data.levels()), true);
    }

    @Override
    public String methods(Tense tense) {
        return "The levels of " + Words.spaced(factor)
                + " " + tense.were() + " compared with Friedman's test " + Citations.FRIEDMAN
                + " on the participants with every value, corrected for"
                + " ties, with the p value of the chi-square approximation and Kendall's W as the effect size.";
    }
}
