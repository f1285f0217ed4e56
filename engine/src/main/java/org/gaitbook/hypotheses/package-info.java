/** Hypotheses, the rules that decide them, and their verdicts. */
@NullMarked
package org.gaitbook.hypotheses;

import org.jspecify.annotations.NullMarked;
