/** Timings of the entropy and divergence kernels. No part of the engine depends on them. */
@NullMarked
package org.gaitbook.benchmarks;

import org.jspecify.annotations.NullMarked;
