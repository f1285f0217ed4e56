/**
 * Finds heel strikes and turns in signals of the trunk and feet. Arrays go in and records come out; positions are sample indices into
 * the given arrays, and intervals are half-open.
 */
@NullMarked
package org.gaitbook.gait;

import org.jspecify.annotations.NullMarked;
