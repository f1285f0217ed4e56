/** Drafts a protocol from a folder of recordings. Every guess is marked, and what no file tells is asked for. */
@NullMarked
package org.gaitbook.draft;

import org.jspecify.annotations.NullMarked;
