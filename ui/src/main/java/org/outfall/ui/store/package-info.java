/** The database: transactions that reach the disk, and contents kept under their hash. */
@NullMarked
package org.outfall.ui.store;

import org.jspecify.annotations.NullMarked;
