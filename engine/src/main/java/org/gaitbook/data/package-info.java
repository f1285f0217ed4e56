/** Finds a study's files and reads them into participants, signals and events. */
@NullMarked
package org.gaitbook.data;

import org.jspecify.annotations.NullMarked;
