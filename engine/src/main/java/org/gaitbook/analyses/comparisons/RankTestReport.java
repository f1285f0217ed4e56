package org.gaitbook.analyses.comparisons;

import java.util.List;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.LevelPlot;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Tense;
import org.gaitbook.stats.RankTests;

/**
 * Reports the statistics and sentence of a rank test of two levels.
 *
 * @param symbol of its statistic: V or U
 */
public record RankTestReport(String symbol, Pairwise pairs) {

    /** 1 for an exact p value, and 0 for an approximate one. */
    public static final Statistic EXACT = new Statistic("exact", "Exact", Statistic.Format.COUNT);

    static final Statistic R = new Statistic("rank_biserial", "r", Statistic.Format.BOUNDED);
    private static final Statistic ZEROS = new Statistic("zeros", "Zeros", Statistic.Format.COUNT);

    private Statistic statistic() {
        return new Statistic(symbol, symbol, Statistic.Format.COUNT);
    }

    Layout table(String caption) {
        return pairs.table(
                caption,
                List.of(
                        Statistic.N,
                        ZEROS,
                        Statistic.ESTIMATE,
                        Statistic.CI_LOW,
                        Statistic.CI_HIGH,
                        statistic(),
                        Statistic.P,
                        R),
                "The difference is the Hodges–Lehmann estimate, " + symbol
                        + " is the later level's, and r is the rank-biserial correlation."
                        + (pairs.paired()
                                ? " Zeros are participants whose values do not differ; they count in n, but not in the test or estimates."
                                : "")
                        + " A p value is exact unless a note says otherwise.");
    }

    String methods(String test, String exactWhen, Tense tense) {
        return "The levels of " + Words.spaced(pairs.factor()) + " " + tense.were() + " compared with " + test
                + ", with the Hodges–Lehmann estimate of the difference and the rank-biserial correlation as the effect size. The p value is exact "
                + exactWhen + ", and otherwise from the normal approximation with corrections for ties and continuity. "
                + pairs.hypothesis(tense) + " " + pairs.methods(tense);
    }

    void analyse(AnalysisData sample, FindingBuilder builder, Layout table) {
        RankTests tests = new RankTests(pairs.alternative(), sample.confidence());
        pairs.analyse(
                sample,
                builder,
                table,
                LevelPlot.Centre.MEDIAN,
                pair -> verdict(
                        sample,
                        pair.term(),
                        pairs.paired()
                                ? tests.signedRank(pair.first(), pair.second())
                                : tests.rankSum(pair.first(), pair.second())));
    }

    private DifferenceTest verdict(AnalysisData sample, Term term, RankTests.Result result) {
        String opening = "The Hodges–Lehmann difference " + term.words() + " was " + sample.text(result.estimate())
                + sample.unit()
                + result.interval()
                        .optional()
                        .map(interval -> ", " + sample.text(interval))
                        .orElse("")
                + "; by the " + (result.exact() ? "exact test" : "normal approximation")
                + (result.zeros() == 0 ? "" : ", without " + Words.count(result.zeros(), "zero difference"))
                + ", " + symbol + " = " + Digits.plain(result.statistic());
        return new DifferenceTest(
                result.p(),
                row -> put(row, result),
                significant -> opening,
                "rank-biserial r = " + Digits.bounded(result.rankBiserial(), 2),
                DifferenceTest.relation(result.rankBiserial()),
                result.estimate() * result.rankBiserial() > 0
                        ? "by " + sample.text(Math.abs(result.estimate())) + sample.unit()
                        : "");
    }

    private void put(FindingBuilder.Entry row, RankTests.Result result) {
        row.put(Statistic.ESTIMATE, result.estimate())
                .attempt("Interval", same -> same.put(result.interval().get()))
                .put(statistic(), result.statistic())
                .put(R, result.rankBiserial())
                .put(EXACT, result.exact() ? 1 : 0);
        if (pairs.paired()) {
            row.put(ZEROS, result.zeros());
        }
        if (!result.exact()) {
            row.note("Normal approximation, because of ties" + (pairs.paired() ? ", zeros" : "")
                    + " or 50 or more values.");
        }
    }
}
