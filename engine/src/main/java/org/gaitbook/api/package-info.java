/**
 * The public API for running a study from Java, starting at {@code Gaitbook}; it stays compatible from release to
 * release, while every other package of gaitbook is internal and may change or vanish.
 */
@NullMarked
package org.gaitbook.api;

import org.jspecify.annotations.NullMarked;
