/** Readers of the files that motion-capture programs and MATLAB write. None allocates by a size that a file declares. */
@NullMarked
package org.gaitbook.data.formats;

import org.jspecify.annotations.NullMarked;
