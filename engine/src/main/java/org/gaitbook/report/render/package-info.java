/** Turns a document into HTML, PDF and single tables and figures, through one set of templates. */
@NullMarked
package org.gaitbook.report.render;

import org.jspecify.annotations.NullMarked;
