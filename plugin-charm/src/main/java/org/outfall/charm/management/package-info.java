/** CHARM's risk management: packages of chemicals, compared by their risk and their cost. */
@NullMarked
package org.outfall.charm.management;

import org.jspecify.annotations.NullMarked;
