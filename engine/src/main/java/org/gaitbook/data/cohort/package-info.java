/** Finds who is in a study and which files are theirs, and leaves out what the protocol excludes. */
@NullMarked
package org.gaitbook.data.cohort;

import org.jspecify.annotations.NullMarked;
