/** A lab's preferences, which never change a number: its name, logo, paper, templates, threads and cache. */
@NullMarked
package org.gaitbook.settings;

import org.jspecify.annotations.NullMarked;
