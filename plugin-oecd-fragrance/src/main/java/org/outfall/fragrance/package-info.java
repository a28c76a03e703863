/** OECD's scenario for blending fragrance oils into products. Start at {@link org.outfall.fragrance.FragranceMethod}. */
@NullMarked
package org.outfall.fragrance;

import org.jspecify.annotations.NullMarked;
