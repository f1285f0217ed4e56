/**
 * Statistical routines on arrays, which take confidence as a fraction (0.95) and throw {@code Undefined} rather than
 * return NaN.
 */
@NullMarked
package org.gaitbook.stats;

import org.jspecify.annotations.NullMarked;
