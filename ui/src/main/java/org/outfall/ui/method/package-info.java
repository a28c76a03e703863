/** The installed methods, and the page that describes each. */
@NullMarked
package org.outfall.ui.method;

import org.jspecify.annotations.NullMarked;
