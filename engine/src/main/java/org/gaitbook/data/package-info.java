/** The protocol's {@code data} section, and the readers that turn its files into signals, strides, events and outcomes. */
@NullMarked
package org.gaitbook.data;

import org.jspecify.annotations.NullMarked;
