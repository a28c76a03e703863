/** Tests for a plug-in. Extend {@link org.outfall.testkit.MethodContract}, and try cases with {@link org.outfall.testkit.Trial}. */
@NullMarked
package org.outfall.testkit;

import org.jspecify.annotations.NullMarked;
