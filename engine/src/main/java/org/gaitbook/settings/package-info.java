/** A lab's preferences, which never change a number: its name, logo, paper, templates and threads. */
@NullMarked
package org.gaitbook.settings;

import org.jspecify.annotations.NullMarked;
