/** The cells of CSV, TSV and XLSX files, in and out. It knows nothing of what they mean. */
@NullMarked
package org.outfall.core.grid;

import org.jspecify.annotations.NullMarked;
