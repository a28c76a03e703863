/** Recomputes a report, and says whether it agrees. */
@NullMarked
package org.outfall.core.verify;

import org.jspecify.annotations.NullMarked;
