/** The analysis plan of a study, drawn up from its protocol before there are data. */
@NullMarked
package org.gaitbook.plan;

import org.jspecify.annotations.NullMarked;
