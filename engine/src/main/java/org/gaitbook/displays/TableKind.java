package org.gaitbook.displays;

import java.util.Map;
import org.gaitbook.document.Table;

/** One of a protocol's tables. To add a type, write its record and name it in its package's provider of types. */
public interface TableKind {

    Table make(String id, FigureSpec.Material material, Map<String, String> abbreviations);
}
