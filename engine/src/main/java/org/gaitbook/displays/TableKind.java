package org.gaitbook.displays;

import java.util.List;
import java.util.Map;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.document.Table;

/** One of a protocol's tables. To add a type, write its record and name it in its package's provider of types. */
public interface TableKind extends Display {

    Table make(String id, FigureSpec.Material material, Map<String, String> abbreviations);

    /** The names of the analyses whose results it shows. */
    default List<String> analyses() {
        return List.of();
    }

    /** The notes of its empty table in a plan: those that hold whatever the data. {@code dry} is it with made-up values. */
    default List<String> plannedNotes(Table dry, Map<String, AnalysisEntry> entries) {
        return List.of();
    }
}
