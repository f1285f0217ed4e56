/** Reads YAML into declared records, and writes them back with every default filled in. */
@NullMarked
package org.gaitbook.protocol.binding;

import org.jspecify.annotations.NullMarked;
