/** Who is asking, and what they may do. */
@NullMarked
package org.outfall.ui.access;

import org.jspecify.annotations.NullMarked;
