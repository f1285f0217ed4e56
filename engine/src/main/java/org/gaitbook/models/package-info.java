/** Models that make data: arrays out, with no files or protocol. */
@NullMarked
package org.gaitbook.models;

import org.jspecify.annotations.NullMarked;
