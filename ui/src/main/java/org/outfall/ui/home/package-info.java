/** The home page, and the pages that manage a saved assessment. */
@NullMarked
package org.outfall.ui.home;

import org.jspecify.annotations.NullMarked;
