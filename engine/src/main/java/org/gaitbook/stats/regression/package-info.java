/** The numerics of regression on repeated measures: estimating equations and linear mixed models. */
@NullMarked
package org.gaitbook.stats.regression;

import org.jspecify.annotations.NullMarked;
