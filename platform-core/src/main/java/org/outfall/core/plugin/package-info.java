/** Finding plug-ins, and what their methods bring with them. */
@NullMarked
package org.outfall.core.plugin;

import org.jspecify.annotations.NullMarked;
