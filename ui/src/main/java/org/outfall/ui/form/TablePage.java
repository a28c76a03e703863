package org.outfall.ui.form;

import java.util.List;
import java.util.Map;

/**
 * All the rows of a table, and the stretch of them that the form shows.
 *
 * @param from the index of the first row shown
 * @param ticket where the rows are parked, if they do not all fit on the page; else empty
 * @param drawn the columns that the browser has now, parted by spaces
 */
public record TablePage(List<Map<String, String>> rows, int from, String ticket, String drawn) {
    static final int SIZE = 50;

    public int to() {
        return Math.min(rows.size(), from + SIZE);
    }

    public int shown() {
        return to() - from;
    }
}
