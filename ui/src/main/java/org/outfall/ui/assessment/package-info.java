/** Saved cases and their revisions. Start at {@link org.outfall.ui.assessment.Assessments}. */
@NullMarked
package org.outfall.ui.assessment;

import org.jspecify.annotations.NullMarked;
