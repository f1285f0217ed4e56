/** A lab's preferences, in layers: its name, logo, paper, templates, threads, cache and folder of plug-ins. */
@NullMarked
package org.gaitbook.settings;

import org.jspecify.annotations.NullMarked;
