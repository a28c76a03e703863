/** Verifying a report, and carrying an assessment whole from one Outfall to another. */
@NullMarked
package org.outfall.ui.proof;

import org.jspecify.annotations.NullMarked;
