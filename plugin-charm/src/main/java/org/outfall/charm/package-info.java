/** CHARM: the hazard and risk of offshore chemicals. Start at {@link org.outfall.charm.CharmMethod}. */
@NullMarked
package org.outfall.charm;

import org.jspecify.annotations.NullMarked;
