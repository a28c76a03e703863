/** The OECD emission scenario for chemicals used in oil well production. */
@NullMarked
package org.outfall.oilwell;

import org.jspecify.annotations.NullMarked;
