/** The types that all metrics share; a metric turns a prepared recording or a model into named outcomes. */
@NullMarked
package org.gaitbook.metrics;

import org.jspecify.annotations.NullMarked;
