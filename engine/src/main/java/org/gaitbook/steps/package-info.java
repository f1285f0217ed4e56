/** Prepares one recording: trimming, filtering, finding strides and choosing among them. */
@NullMarked
package org.gaitbook.steps;

import org.jspecify.annotations.NullMarked;
