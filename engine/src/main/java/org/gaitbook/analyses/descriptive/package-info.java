/** Analyses that describe outcomes: summaries, normality and correlation. */
@NullMarked
package org.gaitbook.analyses.descriptive;

import org.jspecify.annotations.NullMarked;
