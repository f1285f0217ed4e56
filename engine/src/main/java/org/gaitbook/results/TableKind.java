package org.gaitbook.results;

import java.util.Map;
import org.gaitbook.document.Table;

/** One of a protocol's tables. To add a type, write its record and name it here. */
public sealed interface TableKind permits StatisticsSpec, TableSpec {

    Table make(String id, FigureSpec.Material material, Map<String, String> abbreviations);
}
