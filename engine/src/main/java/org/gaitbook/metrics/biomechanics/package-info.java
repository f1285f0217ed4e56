/** Metrics of how the body moves through space. */
@NullMarked
package org.gaitbook.metrics.biomechanics;

import org.jspecify.annotations.NullMarked;
