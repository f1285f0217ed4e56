/**
 * Algorithms that find heel strikes and turns in arrays of trunk and foot signals, giving positions as sample indices
 * and intervals as half-open.
 */
@NullMarked
package org.gaitbook.gait;

import org.jspecify.annotations.NullMarked;
