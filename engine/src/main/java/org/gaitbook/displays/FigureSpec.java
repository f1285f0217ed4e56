package org.gaitbook.displays;

import java.util.List;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.document.Figure;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.quality.RecordingResult;

/** One of a protocol's figures. To add a type, write its record and name it in its package's provider of types. */
public interface FigureSpec extends Display {

    /** What figures and tables are made from. */
    record Material(OutcomeTable table, List<RecordingResult> recordings, List<AnalysisResult> analyses, double alpha) {
        AnalysisResult analysis(String name) {
            return analyses.stream()
                    .filter(result -> result.name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }
    }

    Figure make(String id, Material material);
}
