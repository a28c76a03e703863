/** One assessment for each row of a sheet. */
@NullMarked
package org.outfall.core.batch;

import org.jspecify.annotations.NullMarked;
