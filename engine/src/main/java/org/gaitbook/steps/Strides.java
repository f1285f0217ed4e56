package org.gaitbook.steps;

import java.util.List;
import org.gaitbook.data.Span;
import org.gaitbook.gait.Bout;

/**
 * The strides of one recording, in order. Each runs from a heel strike up to the next of the same foot.
 *
 * @param bouts the heel strikes, in runs with none missing
 * @param found every stride, whether or not a step dropped it
 * @param kept those that remain
 */
public record Strides(List<Bout> bouts, Axes axes, List<Span> found, List<Span> kept) {

    public Strides keeping(List<Span> remaining) {
        return new Strides(bouts, axes, found, List.copyOf(remaining));
    }
}
