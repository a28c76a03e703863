/** The pages on which defaults are browsed, edited and published. */
@NullMarked
package org.outfall.ui.steward;

import org.jspecify.annotations.NullMarked;
