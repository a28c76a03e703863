/** How sure a result is: sensitivity, uncertainty, and solving for an input. */
@NullMarked
package org.outfall.core.analysis;

import org.jspecify.annotations.NullMarked;
