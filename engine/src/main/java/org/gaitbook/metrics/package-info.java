/** Turns one prepared recording into named outcomes. */
@NullMarked
package org.gaitbook.metrics;

import org.jspecify.annotations.NullMarked;
