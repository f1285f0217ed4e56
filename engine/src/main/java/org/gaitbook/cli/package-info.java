/** The command line, which prints results to standard output, and errors and warnings to standard error. */
@NullMarked
package org.gaitbook.cli;

import org.jspecify.annotations.NullMarked;
