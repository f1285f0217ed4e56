/** Sets the values that a paper prints beside the computed ones. */
@NullMarked
package org.gaitbook.published;

import org.jspecify.annotations.NullMarked;
