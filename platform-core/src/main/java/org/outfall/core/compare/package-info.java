/** What differs between calculations of one method. */
@NullMarked
package org.outfall.core.compare;

import org.jspecify.annotations.NullMarked;
