/** Errors in the user's input, with their locations, and the exception for a value that cannot be computed. */
@NullMarked
package org.gaitbook.faults;

import org.jspecify.annotations.NullMarked;
