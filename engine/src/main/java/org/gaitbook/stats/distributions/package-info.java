/** Probability distributions that Commons Statistics lacks, or does not give as R does. */
@NullMarked
package org.gaitbook.stats.distributions;

import org.jspecify.annotations.NullMarked;
