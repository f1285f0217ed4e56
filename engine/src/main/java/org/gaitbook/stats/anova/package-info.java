/** The numerics of factorial ANOVA: sums of squares, sphericity, effect sizes and post-hoc comparisons. */
@NullMarked
package org.gaitbook.stats.anova;

import org.jspecify.annotations.NullMarked;
