/** The two-page report for a funder. */
@NullMarked
package org.gaitbook.report.grant;

import org.jspecify.annotations.NullMarked;
