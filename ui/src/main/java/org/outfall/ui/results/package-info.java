/** A calculation on a page: its summary, its results, and "Why this number". */
@NullMarked
package org.outfall.ui.results;

import org.jspecify.annotations.NullMarked;
