package org.outfall.core.report;

import org.outfall.core.calculation.Step;

/** Makes a figure lead to its working: a link within a report, a button on a page. */
public interface FigureLink {
    /** The HTML for the figure, which is plain text. */
    String html(Step step, String figure);
}
