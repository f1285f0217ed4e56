/** Models of walking and their dynamics, such as periodic gaits and basins of attraction, with no files or protocol. */
@NullMarked
package org.gaitbook.models;

import org.jspecify.annotations.NullMarked;
