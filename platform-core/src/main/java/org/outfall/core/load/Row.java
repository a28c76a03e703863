package org.outfall.core.load;

import java.util.List;
import java.util.Map;
import org.outfall.core.input.Entry;
import org.outfall.core.input.Problem;

/**
 * A row of a file as inputs.
 *
 * @param number the row's own in the file
 * @param cells as a user would type them, by the id of the table's column
 * @param faults what could not be turned into that
 */
public record Row(int number, Map<String, String> cells, List<Problem> faults) {
    /** For keeping. */
    public Row compact() {
        return new Row(number, Entry.Rows.compact(cells), List.copyOf(faults));
    }
}
