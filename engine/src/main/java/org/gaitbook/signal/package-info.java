/** Filters, interpolation, spectra and moments of evenly sampled signals: arrays in, arrays out. */
@NullMarked
package org.gaitbook.signal;

import org.jspecify.annotations.NullMarked;
