/**
 * The vocabulary of the protocol language: the annotations that declare its keys and types, their registry, and shared
 * values such as the design and quantities.
 */
@NullMarked
package org.gaitbook.protocol;

import org.jspecify.annotations.NullMarked;
