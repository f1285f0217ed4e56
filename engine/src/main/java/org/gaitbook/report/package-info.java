/** Composes documents from results. It computes no statistics. */
@NullMarked
package org.gaitbook.report;

import org.jspecify.annotations.NullMarked;
