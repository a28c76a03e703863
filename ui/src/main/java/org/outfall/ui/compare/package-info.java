/** Saved assessments side by side. */
@NullMarked
package org.outfall.ui.compare;

import org.jspecify.annotations.NullMarked;
