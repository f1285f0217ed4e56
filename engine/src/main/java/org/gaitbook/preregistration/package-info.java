/** Locks a protocol, and finds the deviations from its lock and the results that they make exploratory. */
@NullMarked
package org.gaitbook.preregistration;

import org.jspecify.annotations.NullMarked;
