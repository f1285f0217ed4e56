/**
 * The types that all analyses share: their input data, their declarations, and their findings in numbers and sentences.
 */
@NullMarked
package org.gaitbook.analyses;

import org.jspecify.annotations.NullMarked;
