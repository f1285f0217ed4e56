/** Follows chosen results through alternative values of the parameters. */
@NullMarked
package org.gaitbook.sensitivity;

import org.jspecify.annotations.NullMarked;
