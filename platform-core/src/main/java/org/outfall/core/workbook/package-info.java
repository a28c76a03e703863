/** A calculation as a live workbook, whose formulas are made from the equations that computed it. */
@NullMarked
package org.outfall.core.workbook;

import org.jspecify.annotations.NullMarked;
