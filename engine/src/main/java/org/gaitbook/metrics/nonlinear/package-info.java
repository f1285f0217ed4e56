/** Metrics of stability and complexity: divergence, entropy, fractal scaling and recovery. */
@NullMarked
package org.gaitbook.metrics.nonlinear;

import org.jspecify.annotations.NullMarked;
