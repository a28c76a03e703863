/** Running a method on a case, and recording what it does. Start at {@link org.outfall.core.run.Case}. */
@NullMarked
package org.outfall.core.run;

import org.jspecify.annotations.NullMarked;
