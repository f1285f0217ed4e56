/**
 * The interface for recording formats, and the readers of motion-capture and MATLAB files, none of which allocates
 * memory by a size that a file declares.
 */
@NullMarked
package org.gaitbook.data.formats;

import org.jspecify.annotations.NullMarked;
