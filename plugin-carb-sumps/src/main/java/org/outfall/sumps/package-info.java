/** CARB's area source methodology for oil and gas production sumps and pits. */
@NullMarked
package org.outfall.sumps;

import org.jspecify.annotations.NullMarked;
