/**
 * The protocol language. A section or method is a record whose components carry {@link org.gaitbook.protocol.Key}; that
 * one declaration is read, checked, written back and documented by this package.
 */
@NullMarked
package org.gaitbook.protocol;

import org.jspecify.annotations.NullMarked;
