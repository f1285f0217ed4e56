package org.gaitbook.analyses.precision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Cell;
import org.gaitbook.stats.EpisodeResampling;
import org.gaitbook.stats.Summary;

/** Reports an episode bootstrap: rows for each number of episodes, and then the curves through them. */
final class EpisodeCurves {

    private static final Statistic COV = new Statistic("cov", "COV [%]", Statistic.Format.TEST);
    private static final Statistic COV_SD = new Statistic("cov_sd", "SD", Statistic.Format.TEST);
    private static final Statistic COV_SE = new Statistic("cov_se", "SE", Statistic.Format.TEST);
    private static final Statistic MISSED =
            new Statistic("percent_not_significant", "Not significant [%]", Statistic.Format.TEST);

    static final Layout PRECISION = new Layout(
            "",
            "Precision by number of episodes",
            "",
            List.of(Statistic.N, COV, COV_SD, COV_SE),
            "COV is the SD of a participant's resampled means over their mean; its mean, SD and SE are over participants.");
    static final Layout GROUP = new Layout(
            "group",
            "Sensitivity of the group",
            "Contrast",
            List.of(Statistic.N, MISSED),
            "The share of resamples in which a paired t test of the participants' means is not significant.");
    static final Layout INDIVIDUAL = new Layout(
            "individual",
            "Sensitivity of each participant",
            "Contrast",
            List.of(MISSED),
            "The share of resamples in which an unpaired t test of the drawn episodes is not significant, for the fewest and"
                    + " the most episodes; statistics.csv has all.");

    private final List<Integer> counts;
    private final List<Cell> levels;
    private final List<String> participants;
    private final double alpha;
    private final FindingBuilder builder;
    private final Map<Cell, List<Plot.Point>> precision = new LinkedHashMap<>();
    private final Map<Term, List<Plot.Point>> group = new LinkedHashMap<>();
    private final Map<Term, Map<String, List<Plot.Point>>> individual = new LinkedHashMap<>();

    EpisodeCurves(
            List<Integer> counts, List<Cell> levels, List<String> participants, double alpha, FindingBuilder builder) {
        this.counts = counts;
        this.levels = levels;
        this.participants = participants;
        this.alpha = alpha;
        this.builder = builder;
    }

    /** Takes the resamples of n episodes, by level and then by participant. */
    void add(int n, List<List<EpisodeResampling>> drawn) {
        for (int i = 0; i < levels.size(); i++) {
            precision(n, levels.get(i), drawn.get(i));
            for (int j = i + 1; j < levels.size(); j++) {
                sensitivity(n, Term.contrast(levels.get(i), levels.get(j)), drawn.get(i), drawn.get(j));
            }
        }
    }

    private static Cell stratum(int n) {
        return Cell.ALL.with(EpisodeBootstrap.EPISODES, "" + n);
    }

    private void precision(int n, Cell level, List<EpisodeResampling> drawn) {
        builder.row(PRECISION, Term.NONE)
                .within(stratum(n).with(level))
                .put(Statistic.N, drawn.size())
                .attempt("COV", row -> {
                    Summary covs = Summary.of(drawn.stream()
                            .mapToDouble(EpisodeResampling::covPercent)
                            .toArray());
                    row.put(COV, covs.mean());
                    double se = covs.n() > 1 ? covs.se() : 0;
                    precision
                            .computeIfAbsent(level, key -> new ArrayList<>())
                            .add(new Plot.Point(n, covs.mean(), covs.mean() - se, covs.mean() + se));
                    if (covs.n() > 1) {
                        row.put(COV_SD, covs.sd()).put(COV_SE, se);
                    }
                });
    }

    private void sensitivity(int n, Term term, List<EpisodeResampling> earlier, List<EpisodeResampling> later) {
        builder.row(GROUP, term)
                .within(stratum(n))
                .put(Statistic.N, earlier.size())
                .attempt("Sensitivity", row -> {
                    double missed = EpisodeResampling.groupMisses(earlier, later, alpha);
                    row.put(MISSED, missed);
                    group.computeIfAbsent(term, key -> new ArrayList<>()).add(Plot.Point.at(n, missed));
                });
        for (int i = 0; i < participants.size(); i++) {
            double missed = EpisodeResampling.individualMisses(earlier.get(i), later.get(i), alpha);
            individual
                    .computeIfAbsent(term, key -> new LinkedHashMap<>())
                    .computeIfAbsent(participants.get(i), key -> new ArrayList<>())
                    .add(Plot.Point.at(n, missed));
        }
    }

    void conclude() {
        individual.forEach((term, curves) -> curves.forEach((id, points) -> {
            for (int i = 0; i < points.size(); i++) {
                builder.row(i == 0 || i == points.size() - 1 ? INDIVIDUAL : Layout.FILES_ONLY, term)
                        .within(stratum(counts.get(i)).with("participant", id))
                        .put(MISSED, points.get(i).y());
            }
        }));
        precision.forEach(
                (level, points) -> builder.say("For " + level.words() + ", the COV was " + ends(points) + "."));
        group.forEach((term, points) ->
                builder.say("For the group, " + term.words() + " was not significant in " + ends(points) + "."));
        individual.forEach((term, curves) -> {
            Summary most = Summary.of(curves.values().stream()
                    .mapToDouble(points -> points.get(points.size() - 1).y())
                    .toArray());
            builder.say("For single participants with " + Collections.max(counts) + " episodes, " + term.words()
                    + " was not significant in " + percent(most.min()) + " to " + percent(most.max())
                    + " of resamples.");
        });
        draw();
    }

    private void draw() {
        String missed = "Percentage of resamples with no significant difference at α = " + Digits.alpha(alpha);
        plot(
                "Coefficient of variation of a participant's mean by number of episodes: mean and SE over participants",
                "",
                COV,
                precision,
                level -> Words.capital(level.words()));
        plot(missed + " for the group (paired t test)", "", MISSED, group, term -> Words.capital(term.words()));
        individual.forEach((term, curves) ->
                plot(missed + " for each participant (unpaired t test)", term.words(), MISSED, curves, id -> id));
    }

    private <K> void plot(
            String caption, String title, Statistic y, Map<K, List<Plot.Point>> curves, Function<K, String> legend) {
        List<Plot.Series> series = new ArrayList<>();
        curves.forEach((key, points) -> {
            int style = series.size() / 2;
            series.add(new Plot.Series(
                    Plot.Mark.LINE,
                    style,
                    "",
                    points.stream().map(p -> Plot.Point.at(p.x(), p.y())).toList()));
            series.add(new Plot.Series(Plot.Mark.MARKERS, style, legend.apply(key), points));
        });
        if (!series.isEmpty()) {
            builder.plot(
                    caption, new Plot(title, Plot.Axis.of("Number of episodes"), Plot.Axis.of(y.heading()), series));
        }
    }

    /** "10.2% with 3 episodes and 5.1% with 12 episodes". */
    private static String ends(List<Plot.Point> points) {
        return Words.and(Stream.of(points.get(0), points.get(points.size() - 1))
                .distinct()
                .map(point -> percent(point.y()) + " with " + Digits.brief(point.x()) + " episodes")
                .toList());
    }

    private static String percent(double value) {
        return Digits.fixed(value, 1) + "%";
    }
}
