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
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.RankAnova;

/** Compares the ranks of independent groups, all at once. */
@Type(name = "kruskal_wallis", meaning = "The Kruskal–Wallis test of the levels of a group factor.")
public record KruskalWallis(
        @Key(value = "The groups to compare.", refers = Refers.GROUP)
        String factor) implements Analysis {

    private static final RankAnovaReport REPORT = new RankAnovaReport(
            new Statistic("H", "H", Statistic.Format.TEST),
            new Statistic("epsilon_squared", "ε²", Statistic.Format.BOUNDED));
    private static final Layout TABLE = REPORT.table("Kruskal–Wallis tests", "H/(n − 1)");

    @Override
    public String label() {
        return "Kruskal–Wallis test of " + Words.spaced(factor);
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
        builder.leftOut(sample.complete(List.of()).leftOut());
        LevelValues data = LevelValues.of(sample, factor);
        for (Cell group : data.levels()) {
            if (data.at(group).length == 0) {
                throw new Undefined("the group " + group.words() + " has no value; 'where' can leave it out");
            }
        }
        RankAnova result =
                RankAnova.kruskalWallis(data.levels().stream().map(data::at).toList());
        REPORT.write(result, Term.effect(factors()), TABLE, sample.alpha(), builder);
        new LevelPlot(sample, factor, LevelPlot.Centre.MEDIAN).draw(builder, data, false);
    }

    @Override
    public String methods(Tense tense) {
        return "The levels of " + Words.spaced(factor)
                + " " + tense.were() + " compared with the Kruskal–Wallis test " + Citations.KRUSKAL_WALLIS
                + ", corrected for ties, with the p value of"
                + " the chi-square approximation and ε² = H/(n − 1) as the effect size.";
    }
}
