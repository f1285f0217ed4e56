/** The report for an ethics board, which reveals no person. */
@NullMarked
package org.gaitbook.report.ethics;

import org.jspecify.annotations.NullMarked;
