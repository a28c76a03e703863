/** The page on which a saved assessment is asked how sure its result is. */
@NullMarked
package org.outfall.ui.analysis;

import org.jspecify.annotations.NullMarked;
