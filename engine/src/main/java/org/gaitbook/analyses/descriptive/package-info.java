/** Analyses that describe outcomes and participants: summaries, normality and counts. */
@NullMarked
package org.gaitbook.analyses.descriptive;

import org.jspecify.annotations.NullMarked;
