package org.gaitbook.data;

import java.util.List;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Method;

/** A mechanical model that stands in place of recordings. To add a type, write its record and name it in its package's provider of types. */
public interface ModelSource extends Method {

    /** Reports parameters that are out of range or do not fit the design. */
    void check(Design design, Faults faults);

    /** The model in each of these cells of the design, in order. */
    List<ModelTrial> trials(List<Cell> cells);
}
