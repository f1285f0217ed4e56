/** Finds the one number that a hypothesis, a published value or a sensitivity analysis names. */
@NullMarked
package org.gaitbook.analyses.lookup;

import org.jspecify.annotations.NullMarked;
