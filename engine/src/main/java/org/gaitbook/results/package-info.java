/** Everything that a run found, with its Methods, warnings and provenance. */
@NullMarked
package org.gaitbook.results;

import org.jspecify.annotations.NullMarked;
