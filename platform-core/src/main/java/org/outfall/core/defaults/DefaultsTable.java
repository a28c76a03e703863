package org.outfall.core.defaults;

import java.util.List;
import java.util.Map;

/** A table of the defaults, whose rows are found by the texts in their key columns. */
public record DefaultsTable(
        String id,
        String title,
        String citation,
        List<String> keys,
        List<Column> columns,
        Map<List<String>, Row> rows) {
    /** Its unit is empty for a text or a pure number. */
    public record Column(String id, String label, String unit) {}

    /** Its citation is its own, or else the table's. */
    public record Row(Map<String, Datum> cells, String citation) {}

    public Column column(String columnId) {
        return columns.stream()
                .filter(column -> column.id().equals(columnId))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("The defaults table " + id + " has no column " + columnId));
    }

    /** Tells whether the column holds numbers. */
    public boolean isNumeric(Column column) {
        return rows.values().stream()
                .map(row -> row.cells().get(column.id()))
                .anyMatch(cell -> cell != null && cell.number() != null);
    }

    /** What the working says of a value from it. */
    public String reason() {
        return "From the table “" + title + "”.";
    }
}
