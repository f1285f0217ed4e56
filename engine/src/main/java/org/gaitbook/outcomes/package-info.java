/** Outcomes and their values: what the metrics give, and the table that the analyses take. */
@NullMarked
package org.gaitbook.outcomes;

import org.jspecify.annotations.NullMarked;
