/** One class for each way of finding gait events. */
@NullMarked
package org.gaitbook.steps.detectors;

import org.jspecify.annotations.NullMarked;
