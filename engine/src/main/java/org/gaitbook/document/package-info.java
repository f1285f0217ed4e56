/**
 * A report's content as plain text without markup, independent of file format: sections, tables, figures and formatted
 * numbers.
 */
@NullMarked
package org.gaitbook.document;

import org.jspecify.annotations.NullMarked;
