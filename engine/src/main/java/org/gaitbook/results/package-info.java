/** Everything that a run found, the tables and figures made from it, and the files that store it. */
@NullMarked
package org.gaitbook.results;

import org.jspecify.annotations.NullMarked;
