/** The outcome of a run, as plain data that needs no plug-in to be read. These records are also the stored format. */
@NullMarked
package org.outfall.core.calculation;

import org.jspecify.annotations.NullMarked;
