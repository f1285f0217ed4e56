package org.gaitbook.gait;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows a {@link WalkingPattern} through a signal. Every peak of likeness to either foot's template is a candidate.
 * Dynamic programming then picks the runs of alternating feet with the highest total likeness, in which each step lasts
 * between two thirds and one and a half of the usual time. A missed strike would double a step and an extra one would
 * halve it, so neither fits into a run.
 */
final class StepTracker {

    private static final double STEP_RATIO = 1.5;
    private static final double LEAST_LIKENESS = 0.35;
    private static final double LEAST_MEDIAN_LIKENESS = 0.65;
    private static final double SIZE_RATIO = 4;
    private static final int LEAST_STRIKES = 6;

    /** What a new run costs, in likeness, so that a run goes on through a weak step instead of changing feet. */
    private static final double NEW_RUN_COST = 0.6;

    private StepTracker() {}

    /** The runs of steps between two samples, in order. */
    static List<List<Footfall>> track(WalkingPattern pattern, int from, int to) {
        return bestRuns(pattern, candidates(pattern, from, to)).stream()
                .filter(run -> run.size() >= LEAST_STRIKES && likeness(run) >= LEAST_MEDIAN_LIKENESS)
                .toList();
    }

    static double likeness(List<Footfall> run) {
        return Series.median(run.stream().mapToDouble(Footfall::likeness).toArray());
    }

    private static List<Footfall> candidates(WalkingPattern pattern, int from, int to) {
        List<Footfall> candidates = new ArrayList<>();
        for (int foot = 0; foot < 2; foot++) {
            Template whole = pattern.template(foot);
            Template landing = pattern.landing(foot);
            double before = whole.match(from - 1).likeness();
            double here = whole.match(from).likeness();
            for (int i = from; i < to; i++) {
                double after = whole.match(i + 1).likeness();
                if (here >= LEAST_LIKENESS && here > before && here >= after) {
                    double size = landing.match(i).size();
                    if (size > 1 / SIZE_RATIO && size < SIZE_RATIO) {
                        candidates.add(new Footfall(i, foot, here));
                    }
                }
                before = here;
                here = after;
            }
        }
        candidates.sort(Comparator.comparingInt(Footfall::at));
        return candidates;
    }

    /** The best choice of footfalls that ends with a given one. */
    private record Choice(
            Footfall last, double score, @Nullable Choice earlier, boolean startsRun) {}

    private static List<List<Footfall>> bestRuns(WalkingPattern pattern, List<Footfall> candidates) {
        List<Choice> choices = new ArrayList<>();
        Choice bestEnded = null;
        int ended = 0;
        for (Footfall next : candidates) {
            while (ended < choices.size()
                    && next.at() - choices.get(ended).last().at() > pattern.stride() / 3) {
                bestEnded = better(bestEnded, choices.get(ended++));
            }
            double gain = next.likeness() - LEAST_LIKENESS;
            Choice best = new Choice(next, score(bestEnded) + gain - NEW_RUN_COST, bestEnded, true);
            for (int j = choices.size() - 1;
                    j >= 0 && next.at() - choices.get(j).last().at() < pattern.stride();
                    j--) {
                Choice earlier = choices.get(j);
                Footfall last = earlier.last();
                double oddness = StrictMath.log((next.at() - last.at()) / pattern.step(last.foot()))
                        / StrictMath.log(STEP_RATIO);
                double score = earlier.score() + gain - NEW_RUN_COST / 2 * oddness * oddness;
                if (last.foot() != next.foot() && Math.abs(oddness) <= 1 && score > best.score()) {
                    best = new Choice(next, score, earlier, false);
                }
            }
            choices.add(best);
        }
        while (ended < choices.size()) {
            bestEnded = better(bestEnded, choices.get(ended++));
        }
        return runs(bestEnded);
    }

    private static double score(@Nullable Choice choice) {
        return choice == null ? 0 : choice.score();
    }

    private static @Nullable Choice better(@Nullable Choice best, Choice other) {
        return other.score() > score(best) ? other : best;
    }

    private static List<List<Footfall>> runs(@Nullable Choice last) {
        List<List<Footfall>> runs = new ArrayList<>();
        List<Footfall> run = new ArrayList<>();
        for (Choice choice = last; choice != null; choice = choice.earlier()) {
            run.add(choice.last());
            if (choice.startsRun()) {
                Collections.reverse(run);
                runs.add(run);
                run = new ArrayList<>();
            }
        }
        Collections.reverse(runs);
        return runs;
    }
}
