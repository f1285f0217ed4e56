package org.gaitbook.study;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gaitbook.displays.FigureEntry;
import org.gaitbook.faults.Fault;
import org.gaitbook.metrics.MetricEntry;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Origins;
import org.gaitbook.steps.Step;
import org.gaitbook.steps.StepEntry;

/** Checks that episodes are cut last and alike at all levels, and that what needs episodes or turns has them. */
record EpisodeCheck(Protocol protocol, Origins origins, List<Fault> faults) {

    void run() {
        List<StepEntry> cutting = protocol.steps().stream()
                .filter(entry -> entry.step().episodeCut().isPresent())
                .toList();
        if (cutting.isEmpty()) {
            refuseWhatNeedsEpisodes();
        }
        Set<List<Integer>> sizes = new HashSet<>();
        for (Cell cell : protocol.design().cells(protocol.design().names())) {
            List<StepEntry> own = protocol.steps().stream()
                    .filter(entry -> entry.appliesTo(cell))
                    .toList();
            sizes.add(follow(own));
            boolean turns = own.stream().anyMatch(entry -> entry.step().findsTurns());
            for (MetricEntry entry : protocol.metrics().values()) {
                String type = "'" + entry.metric().typeName();
                if (entry.appliesTo(cell) && entry.metric().needsTurns() && !turns) {
                    refuse(entry, type + "' needs turns. Add a 'drop_turns' step, for every condition");
                }
                if (entry.metric().followsPerturbations() && !cutting.isEmpty()) {
                    refuse(entry, type + "' follows perturbations, not episodes. Remove it or the step 'episodes'");
                }
            }
        }
        if (sizes.size() > 1) {
            refuse(
                    cutting.get(0),
                    "because of 'when', recordings differ in their episodes, so their outcomes cannot be compared."
                            + " Give every level the same 'strides' and 'count'");
        }
    }

    /** The strides and count of the episodes that these steps cut; empty if they cut none. */
    private List<Integer> follow(List<StepEntry> steps) {
        List<Integer> size = List.of();
        boolean turns = false;
        for (StepEntry entry : steps) {
            if (!size.isEmpty() && entry.step().changesStrides()) {
                refuse(
                        entry,
                        "'" + entry.step().typeName()
                                + "' would change the strides of the episodes. Make 'episodes' the last such step, and give it once");
            }
            turns |= entry.step().findsTurns();
            Step.EpisodeCut episodes = entry.step().episodeCut().orElse(null);
            if (episodes != null) {
                size = List.of(episodes.strides(), episodes.count());
                if (episodes.betweenTurns() && !turns) {
                    refuse(entry, "'between_turns' needs turns. Put a 'drop_turns' step before it");
                }
            }
        }
        return size;
    }

    private void refuseWhatNeedsEpisodes() {
        String remedy = "' needs episodes. Add the step 'episodes'";
        protocol.metrics().values().stream()
                .filter(entry -> entry.overEpisodes() == MetricEntry.OverEpisodes.SD)
                .forEach(entry -> refuse(entry, "'over_episodes" + remedy));
        protocol.analyses().values().stream()
                .filter(entry -> entry.analysis().needsEpisodes())
                .forEach(entry -> refuse(entry, "'" + entry.analysis().typeName() + remedy));
        Objects.requireNonNullElse(protocol.report().figures(), Map.<String, FigureEntry>of()).values().stream()
                .filter(entry -> entry.figure().needsEpisodes())
                .forEach(entry -> refuse(entry, "a figure of type 'episodes" + remedy));
    }

    private void refuse(Object record, String message) {
        Fault fault = new Fault(origins.location(record), message);
        if (!faults.contains(fault)) {
            faults.add(fault);
        }
    }
}
