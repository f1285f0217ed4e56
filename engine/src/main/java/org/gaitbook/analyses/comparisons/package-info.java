/** Tests of differences between groups or conditions: t tests, rank tests and ANOVA. */
@NullMarked
package org.gaitbook.analyses.comparisons;

import org.jspecify.annotations.NullMarked;
