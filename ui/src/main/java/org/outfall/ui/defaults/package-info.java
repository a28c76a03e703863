/** The versions of each method's defaults: the plug-in's, and those that the agency publishes. */
@NullMarked
package org.outfall.ui.defaults;

import org.jspecify.annotations.NullMarked;
