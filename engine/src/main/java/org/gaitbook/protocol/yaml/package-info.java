/** Reads and writes YAML and JSON as trees of nodes that keep their file and line, and gives their canonical form. */
@NullMarked
package org.gaitbook.protocol.yaml;

import org.jspecify.annotations.NullMarked;
