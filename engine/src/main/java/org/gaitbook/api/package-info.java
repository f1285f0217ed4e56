/**
 * Runs a study from Java: start at {@link org.gaitbook.api.Gaitbook}. This package keeps working from release to
 * release. Every other package of gaitbook is internal, and may change or vanish.
 */
@NullMarked
package org.gaitbook.api;

import org.jspecify.annotations.NullMarked;
