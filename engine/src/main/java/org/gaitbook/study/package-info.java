/** Reads a whole protocol and calls each stage in turn. */
@NullMarked
package org.gaitbook.study;

import org.jspecify.annotations.NullMarked;
