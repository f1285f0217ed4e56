/** The report for an ethics board, which identifies no participant. */
@NullMarked
package org.gaitbook.report.ethics;

import org.jspecify.annotations.NullMarked;
