/** Tables of outcomes that were computed elsewhere, in the layouts that labs keep. */
@NullMarked
package org.gaitbook.data.tables;

import org.jspecify.annotations.NullMarked;
