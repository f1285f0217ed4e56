/** Nonlinear measures of a signal: entropy, delay embedding and the divergence of neighbouring trajectories. */
@NullMarked
package org.gaitbook.dynamics;

import org.jspecify.annotations.NullMarked;
