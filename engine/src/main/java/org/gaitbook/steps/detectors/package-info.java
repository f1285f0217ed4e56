/** One class for each method of finding heel strikes, and what those of the trunk and of the feet share. */
@NullMarked
package org.gaitbook.steps.detectors;

import org.jspecify.annotations.NullMarked;
