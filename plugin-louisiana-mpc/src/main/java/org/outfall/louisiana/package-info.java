/** Louisiana's benzene limits for exploration and production waste. Start at {@link org.outfall.louisiana.LouisianaMethod}. */
@NullMarked
package org.outfall.louisiana;

import org.jspecify.annotations.NullMarked;
