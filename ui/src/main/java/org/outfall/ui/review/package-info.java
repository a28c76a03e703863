/** From a draft to an issued report, with its supporting documents. */
@NullMarked
package org.outfall.ui.review;

import org.jspecify.annotations.NullMarked;
