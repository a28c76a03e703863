/** The report as HTML and PDF, and the views of a calculation that pages share with it. Templates read the public members. */
@NullMarked
package org.outfall.core.report;

import org.jspecify.annotations.NullMarked;
