/** What came of one recording, the flags that doubt it, and the little that is kept for its picture. */
@NullMarked
package org.gaitbook.quality;

import org.jspecify.annotations.NullMarked;
