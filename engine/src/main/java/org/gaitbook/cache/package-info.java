/** Caches computed results, in memory and on disk, under a hash of all their inputs. */
@NullMarked
package org.gaitbook.cache;

import org.jspecify.annotations.NullMarked;
