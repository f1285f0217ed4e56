package org.gaitbook.analyses.precision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.SeededRandom;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.Participant;
import org.gaitbook.stats.EpisodeResampling;

/** How the precision of a participant's mean, and the sensitivity to a condition, grow with the number of episodes. */
@Type(
        name = "episode_bootstrap",
        meaning = "Precision and sensitivity by the number of episodes, resampled within participants.")
public record EpisodeBootstrap(
        @Key(value = "The conditions to compare.", refers = Refers.CONDITION)
        String factor,

        @Key(
                value = "The fewest and the most episodes to draw, as [3, 12]; each number between is tried too.",
                min = 2,
                max = 200)
        List<Integer> episodes,

        @Key(value = "How many resamples to draw, from 100 to 100000.", otherwise = "1000", min = 100, max = 100_000)
        int resamples)
        implements Analysis, Checked {

    static final String EPISODES = "episodes";

    private static final Citation EFRON_TIBSHIRANI = new Citation(
            "Efron & Tibshirani, 1993",
            "Efron, B., & Tibshirani, R. J. (1993). An introduction to the bootstrap. Chapman & Hall.");

    @Override
    public void check(Faults faults) {
        faults.addIf(
                episodes.size() != 2 || episodes.get(0) > episodes.get(1),
                EPISODES,
                "'episodes' is a range. Write the fewest and the most, as in [3, 12]");
    }

    @Override
    public void check(Design design, Faults faults) {
        faults.addIf(
                design.names().contains(EPISODES),
                "factor",
                "this analysis names its strata 'episodes', as does a factor of the design. Rename the factor");
    }

    @Override
    public String label() {
        return "Precision and sensitivity by number of episodes";
    }

    @Override
    public List<String> factors() {
        return List.of(factor);
    }

    @Override
    public boolean needsEpisodes() {
        return true;
    }

    @Override
    public List<Layout> layouts() {
        return List.of(EpisodeCurves.PRECISION, EpisodeCurves.GROUP, EpisodeCurves.INDIVIDUAL);
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        List<Cell> levels = sample.cells(factors());
        List<String> participants = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (Participant person : sample.table().participants()) {
            if (person.groups().matches(OutcomeTable.narrowed(sample.where(), sample.stratum()))) {
                boolean complete = levels.stream().allMatch(level -> sample.episodes(person.id(), level).length >= 2);
                (complete ? participants : leftOut).add(person.id());
            }
        }
        if (participants.isEmpty()) {
            throw new Undefined("no participant has a value for 2 or more episodes in every condition");
        }
        builder.leftOut(leftOut);
        int fewest = participants.stream()
                .flatMapToInt(id -> levels.stream().mapToInt(level -> sample.episodes(id, level).length))
                .min()
                .orElseThrow();
        if (fewest < Collections.max(episodes)) {
            builder.note("Some recordings have only " + fewest + " episodes; results for more are extrapolated.");
        }
        List<Integer> counts =
                IntStream.rangeClosed(episodes.get(0), episodes.get(1)).boxed().toList();
        EpisodeCurves curves = new EpisodeCurves(counts, levels, participants, sample.alpha(), builder);
        for (int n : counts) {
            curves.add(
                    n,
                    levels.stream()
                            .map(level -> participants.stream()
                                    .map(id -> draw(sample, id, level, n))
                                    .toList())
                            .toList());
        }
        curves.conclude();
    }

    /** Each has its own random stream, so that no other participant, outcome or number of episodes changes it. */
    private EpisodeResampling draw(AnalysisData sample, String participant, Cell level, int n) {
        String cell = new Cell(new TreeMap<>(sample.stratum().with(level).levels())).stratum();
        String purpose = String.join(
                "\n", "" + sample.seed(), typeName(), sample.outcome().name(), cell, participant, "" + n);
        return new EpisodeResampling(sample.episodes(participant, level), n, resamples, SeededRandom.of(purpose));
    }

    @Override
    public String methods(Tense tense) {
        return "The effect of the number of episodes " + tense.was() + " assessed by a bootstrap within participants "
                + EFRON_TIBSHIRANI
                + ", among those with at least 2 episodes at every level. For each participant and level of "
                + Words.spaced(factor) + ", "
                + episodes.stream().distinct().map(String::valueOf).collect(Collectors.joining(" to "))
                + " episodes " + tense.were() + " drawn with replacement, "
                + resamples
                + " times. Precision " + tense.was()
                + " expressed as the coefficient of variation (COV) of the resampled means,"
                + " averaged over participants. Sensitivity " + tense.was()
                + " expressed by the percentage of resamples with no significant"
                + " difference, in a two-sided paired t test of the participants' means for the group, and in Student's"
                + " unpaired t test of the drawn episodes for each participant.";
    }

    @Override
    public List<Citation> citations() {
        return List.of(EFRON_TIBSHIRANI);
    }
}
