/** The status of each recording, the checks that flag it, and the thinned signals that are kept to plot it. */
@NullMarked
package org.gaitbook.quality;

import org.jspecify.annotations.NullMarked;
