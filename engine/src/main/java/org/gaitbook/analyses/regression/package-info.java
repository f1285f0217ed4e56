/** Regression models, correlations and ROC curves. */
@NullMarked
package org.gaitbook.analyses.regression;

import org.jspecify.annotations.NullMarked;
