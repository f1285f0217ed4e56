/** The text exports of wearable sensors, one class for each. */
@NullMarked
package org.gaitbook.data.formats.sensors;

import org.jspecify.annotations.NullMarked;
