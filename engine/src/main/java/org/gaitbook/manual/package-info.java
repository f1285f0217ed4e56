/** Describes the protocol language from its declarations, for editors and for people. */
@NullMarked
package org.gaitbook.manual;

import org.jspecify.annotations.NullMarked;
