/** The tables and figures that a protocol declares, made from outcomes and findings. */
@NullMarked
package org.gaitbook.displays;

import org.jspecify.annotations.NullMarked;
