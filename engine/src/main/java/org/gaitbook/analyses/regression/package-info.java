/** Regression models of outcomes on factors and other outcomes. */
@NullMarked
package org.gaitbook.analyses.regression;

import org.jspecify.annotations.NullMarked;
