/** The versioned, cited tables that a method reads. */
@NullMarked
package org.outfall.core.defaults;

import org.jspecify.annotations.NullMarked;
