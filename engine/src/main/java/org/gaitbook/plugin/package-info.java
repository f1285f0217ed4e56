/** The interfaces for a lab's own steps, metrics and analyses, and the loading of their jars (see docs/plugins.md). */
@NullMarked
package org.gaitbook.plugin;

import org.jspecify.annotations.NullMarked;
