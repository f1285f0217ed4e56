/** Metrics of the size, spread and smoothness of signals and strides. */
@NullMarked
package org.gaitbook.metrics.linear;

import org.jspecify.annotations.NullMarked;
