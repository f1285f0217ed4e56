/** The statistics of a study: from the table of outcomes to findings in numbers and sentences. */
@NullMarked
package org.gaitbook.analyses;

import org.jspecify.annotations.NullMarked;
