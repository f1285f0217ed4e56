/** Tables, figures and outcomes in the formats that journals and other programs ask for. */
@NullMarked
package org.gaitbook.report.export;

import org.jspecify.annotations.NullMarked;
