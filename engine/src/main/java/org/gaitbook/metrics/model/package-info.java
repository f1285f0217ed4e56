/** Metrics that are computed from the equations of a mechanical model. */
@NullMarked
package org.gaitbook.metrics.model;

import org.jspecify.annotations.NullMarked;
