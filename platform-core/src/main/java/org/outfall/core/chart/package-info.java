/** Charts as SVG, the same on screen and on paper. */
@NullMarked
package org.outfall.core.chart;

import org.jspecify.annotations.NullMarked;
