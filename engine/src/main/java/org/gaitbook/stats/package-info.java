/**
 * Statistical numerics: arrays in, records out. A result with no meaning for its input is {@link
 * org.gaitbook.faults.Undefined}, never NaN. A confidence is a fraction, such as 0.95.
 */
@NullMarked
package org.gaitbook.stats;

import org.jspecify.annotations.NullMarked;
