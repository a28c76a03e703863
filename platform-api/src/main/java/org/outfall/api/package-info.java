/** All that a plug-in sees. Start at {@link org.outfall.api.Method}, then {@link org.outfall.api.Worksheet}. */
@NullMarked
package org.outfall.api;

import org.jspecify.annotations.NullMarked;
