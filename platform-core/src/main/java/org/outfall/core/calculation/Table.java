package org.outfall.core.calculation;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Rows of steps: an input table with what was worked out for each row, or a table of results.
 *
 * @param working each way that a cell was reached, once
 * @param rows in order of their numbers
 */
public record Table(String id, String title, List<Working> working, List<Row> rows) {
    public record Row(int number, String name, List<Cell> cells) {}

    /** One value, whose working is at this position in the table's list. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    public record Cell(
            int working,
            @Nullable Double number,
            @Nullable String text,
            @Nullable String option) {}

    /** A cell as a step of its own, whose id is {@code table.row.column}. */
    public Step step(Row row, Cell cell) {
        Working resolved = working.get(cell.working).inRow(id + "." + row.number, title + ", " + row.name);
        return new Step(resolved, cell.number, cell.text, cell.option);
    }

    public Optional<Step> step(Row row, String column) {
        return row.cells.stream()
                .filter(cell -> working.get(cell.working).id().equals(column))
                .findFirst()
                .map(cell -> step(row, cell));
    }

    Optional<Row> row(int number) {
        int index =
                Collections.binarySearch(rows, new Row(number, "", List.of()), Comparator.comparingInt(Row::number));
        return index < 0 ? Optional.empty() : Optional.of(rows.get(index));
    }

    /** The first working of each column, in order of first use. */
    public List<Working> columns() {
        Map<String, Working> columns = new LinkedHashMap<>();
        working.forEach(way -> columns.putIfAbsent(way.id(), way));
        return List.copyOf(columns.values());
    }
}
