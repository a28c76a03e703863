package org.outfall.ui.form;

import java.util.List;
import java.util.Map;

/**
 * All the rows of a table, and the stretch of them that the form shows.
 *
 * @param from the index of the first row shown
 * @param ticket where the rows are parked, if they do not all fit on the page; else empty
 * @param drawn the columns that the browser has now, parted by spaces
 * @param removed the row that was just removed, which can be put back; else empty
 */
public record TablePage(
        List<Map<String, String>> rows, int from, String ticket, String drawn, Map<String, String> removed) {
    static final int SIZE = 50;

    public int to() {
        return Math.min(rows.size(), from + SIZE);
    }

    public int shown() {
        return to() - from;
    }

    TablePage without(Map<String, String> row) {
        return new TablePage(rows, from, ticket, drawn, row);
    }
}
