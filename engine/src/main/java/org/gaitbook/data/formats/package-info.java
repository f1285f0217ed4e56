/**
 * What a file format is and what it yields, with one class for each format of motion capture and for MATLAB. No reader
 * allocates memory by a size that a file declares.
 */
@NullMarked
package org.gaitbook.data.formats;

import org.jspecify.annotations.NullMarked;
