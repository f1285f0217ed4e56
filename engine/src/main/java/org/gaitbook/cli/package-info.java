/** The command line. Results and summaries go to standard output; faults and warnings to standard error. */
@NullMarked
package org.gaitbook.cli;

import org.jspecify.annotations.NullMarked;
