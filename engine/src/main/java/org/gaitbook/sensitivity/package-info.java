/** Sensitivity analysis: how chosen results change under alternative values of the parameters. */
@NullMarked
package org.gaitbook.sensitivity;

import org.jspecify.annotations.NullMarked;
