/** What a recording is: its signals, events and strides, whose trial it is, and the remarks on it. */
@NullMarked
package org.gaitbook.recording;

import org.jspecify.annotations.NullMarked;
