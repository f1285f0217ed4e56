package org.gaitbook.data;

import org.gaitbook.faults.Undefined;
import org.gaitbook.models.ControlledWalker;
import org.gaitbook.protocol.Cell;
import org.gaitbook.stats.Attempt;

/**
 * A model in one cell of the design.
 *
 * @param walker shared by the cells that differ only in their perturbation; or why it has no gait
 * @param perturbation what is added to the stance leg's angular velocity just after a heel strike, in rad/s
 */
public record ModelTrial(Cell cell, Attempt<ControlledWalker> walker, double perturbation) {

    /** The walker; throws {@link Undefined} if it has no gait. */
    public ControlledWalker walking() {
        return walker.optional().orElseThrow(() -> new Undefined(walker.whyNot().orElseThrow()));
    }
}
