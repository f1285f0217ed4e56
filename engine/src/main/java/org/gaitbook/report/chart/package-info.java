/** Lays a figure out as paths and texts, measured with the bundled fonts so that no system font is needed. */
@NullMarked
package org.gaitbook.report.chart;

import org.jspecify.annotations.NullMarked;
