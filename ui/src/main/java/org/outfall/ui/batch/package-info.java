/** Batches that are started from the page. */
@NullMarked
package org.outfall.ui.batch;

import org.jspecify.annotations.NullMarked;
