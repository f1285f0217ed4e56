/** What a lab's own step, metric or analysis is written against, and the loading of its jar. See docs/plugins.md. */
@NullMarked
package org.gaitbook.plugin;

import org.jspecify.annotations.NullMarked;
