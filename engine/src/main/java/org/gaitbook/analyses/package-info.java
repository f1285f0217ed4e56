/** What every analysis is given, what it tells about itself, and its findings in numbers and sentences. */
@NullMarked
package org.gaitbook.analyses;

import org.jspecify.annotations.NullMarked;
