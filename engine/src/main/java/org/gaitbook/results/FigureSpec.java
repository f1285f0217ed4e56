package org.gaitbook.results;

import java.util.List;
import org.gaitbook.analyses.OutcomeTable;
import org.gaitbook.document.Figure;

/** One of a protocol's figures. To add a type, write its record and name it here. */
public sealed interface FigureSpec permits MeansSpec, ProfileSpec, RecordingsSpec {

    /** What figures are drawn from. */
    record Material(OutcomeTable table, List<RecordingResult> recordings, double alpha) {}

    Figure make(String id, Material material);
}
