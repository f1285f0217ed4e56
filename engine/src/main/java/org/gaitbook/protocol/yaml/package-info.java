/** YAML as the user wrote it: nodes with their places, and their reading, writing and canonical form. */
@NullMarked
package org.gaitbook.protocol.yaml;

import org.jspecify.annotations.NullMarked;
