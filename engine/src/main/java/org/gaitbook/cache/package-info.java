/** Remembers finished work by a hash of all that decides it, in memory and on disk. */
@NullMarked
package org.gaitbook.cache;

import org.jspecify.annotations.NullMarked;
