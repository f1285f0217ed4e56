/** Analyses of how precise a measure is, and of how many participants or episodes a study needs. */
@NullMarked
package org.gaitbook.analyses.precision;

import org.jspecify.annotations.NullMarked;
