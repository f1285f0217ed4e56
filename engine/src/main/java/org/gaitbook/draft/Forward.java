package org.gaitbook.draft;

import java.util.Comparator;
import java.util.List;

/** Which of the two horizontal axes lies along the walk, and whether it points backward. */
record Forward(int axis, boolean flip) {

    private static final double LEAST_LEAD = 0.2;
    private static final double LEAST_RATIO = 2;

    /**
     * What one recording shows.
     *
     * @param clear whether its strides repeat, one axis leads by far at the step frequency, and the whole band agrees
     */
    record Vote(Forward forward, boolean clear) {
        static Vote of(StepRhythm rhythm) {
            Forward overall = Forward.of(rhythm.bandLeads());
            return rhythm.steps()
                    .map(steps -> {
                        Forward forward = Forward.of(steps.leads());
                        double lead = Math.abs(steps.leads().get(forward.axis));
                        double other = Math.abs(steps.leads().get(1 - forward.axis));
                        return new Vote(
                                forward, forward.equals(overall) && lead >= LEAST_LEAD && lead >= LEAST_RATIO * other);
                    })
                    .orElse(new Vote(overall, false));
        }
    }

    private static Forward of(List<Double> leads) {
        int axis = Math.abs(leads.get(0)) >= Math.abs(leads.get(1)) ? 0 : 1;
        return new Forward(axis, leads.get(axis) < 0);
    }

    /** That with most clear votes, and of those with most votes. */
    static Forward elected(List<Vote> votes) {
        return votes.stream()
                .map(Vote::forward)
                .max(Comparator.comparingLong((Forward one) -> one.clearVotes(votes))
                        .thenComparingLong(one -> votes.stream()
                                .filter(vote -> vote.forward.equals(one))
                                .count()))
                .orElseThrow();
    }

    long clearVotes(List<Vote> votes) {
        return votes.stream()
                .filter(vote -> vote.clear && vote.forward.equals(this))
                .count();
    }
}
