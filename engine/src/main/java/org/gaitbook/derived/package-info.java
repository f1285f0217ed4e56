/** Outcomes that a protocol derives from others by a formula, such as a dual-task cost. */
@NullMarked
package org.gaitbook.derived;

import org.jspecify.annotations.NullMarked;
