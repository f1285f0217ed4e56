/** Composes the full report and its sections from a run's results, without computing any statistics. */
@NullMarked
package org.gaitbook.report;

import org.jspecify.annotations.NullMarked;
