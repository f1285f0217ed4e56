/** Corrects the p values of a family of tests together. */
@NullMarked
package org.gaitbook.analyses.families;

import org.jspecify.annotations.NullMarked;
