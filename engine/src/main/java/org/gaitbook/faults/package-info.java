/** What can go wrong, in the user's terms. Every other package may use this one. */
@NullMarked
package org.gaitbook.faults;

import org.jspecify.annotations.NullMarked;
