/** Simulates a cohort for a protocol, and writes it as the data files that the protocol describes. */
@NullMarked
package org.gaitbook.simulation;

import org.jspecify.annotations.NullMarked;
