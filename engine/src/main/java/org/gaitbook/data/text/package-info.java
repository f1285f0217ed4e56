/** Reads the bytes of a text file or workbook into a table of cells, and cells into numbers and dates. */
@NullMarked
package org.gaitbook.data.text;

import org.jspecify.annotations.NullMarked;
