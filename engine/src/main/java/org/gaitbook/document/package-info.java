/**
 * What a reader sees, in no particular file format: sections, tables, figures, and the wording of numbers. All text is
 * plain text; only the {@code report} package knows markup.
 */
@NullMarked
package org.gaitbook.document;

import org.jspecify.annotations.NullMarked;
