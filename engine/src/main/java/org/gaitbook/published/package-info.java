/** Compares the values that a paper prints with the computed ones. */
@NullMarked
package org.gaitbook.published;

import org.jspecify.annotations.NullMarked;
