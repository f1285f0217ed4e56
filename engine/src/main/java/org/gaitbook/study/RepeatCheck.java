package org.gaitbook.study;

import java.util.List;
import org.gaitbook.data.cohort.Repeats;
import org.gaitbook.faults.Fault;
import org.gaitbook.protocol.Origins;

/** Checks {@code data.repeats} against the design, the exclusions and the analyses. */
record RepeatCheck(Protocol protocol, Origins origins, List<Fault> faults) {
    void run() {
        if (protocol.data().repeats() == null) {
            protocol.data().exclude().stream()
                    .filter(entry -> entry.repeat() != null)
                    .forEach(entry -> origins.faults(entry, faults)
                            .add(
                                    "repeat",
                                    "this names a repeat, but the study has none. Add 'repeats: mean' or"
                                            + " 'repeats: median' under 'data', or remove 'repeat'"));
            return;
        }
        protocol.design().names().stream()
                .filter(Repeats.COLUMN::equalsIgnoreCase)
                .forEach(name -> origins.faults(protocol.data(), faults)
                        .add(
                                "repeats",
                                "'repeats' adds a column 'repeat' to the result files, and a factor is named '" + name
                                        + "'. Rename the factor, or remove 'repeats'"));
        protocol.analyses().values().stream()
                .filter(entry -> entry.analysis().needsEpisodes())
                .forEach(entry -> origins.faults(entry, faults)
                        .add("'" + entry.analysis().typeName()
                                + "' needs the episodes of a single trial, and data.repeats combines several. Remove"
                                + " this analysis; or remove 'repeats', declare the trials as a condition, and name"
                                + " that under 'by'"));
    }
}
