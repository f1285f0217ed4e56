/** Writes a folder of result files safely, and reads and compares one that was stored. */
@NullMarked
package org.gaitbook.output;

import org.jspecify.annotations.NullMarked;
