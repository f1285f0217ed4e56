/** Inspects a recording without a protocol, and drafts a protocol from a folder of them, with every guess marked. */
@NullMarked
package org.gaitbook.draft;

import org.jspecify.annotations.NullMarked;
