package org.outfall.core.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.core.calculation.Table;
import org.outfall.core.calculation.Working;
import org.outfall.core.grid.CsvOutput;
import org.outfall.core.grid.Output;

/** A whole table as CSV. */
final class TableCsv {
    private TableCsv() {}

    static String of(Table table) {
        List<Working> columns = table.columns();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Output csv = new CsvOutput(bytes)) {
            csv.row(
                    Output.Style.HEADING,
                    Stream.concat(Stream.of("Row"), columns.stream().map(InputTableView::heading))
                            .toList());
            for (Table.Row row : table.rows()) {
                Map<String, Table.Cell> cells = new HashMap<>();
                row.cells()
                        .forEach(cell ->
                                cells.put(table.working().get(cell.working()).id(), cell));
                csv.number(row.number(), Output.Style.PLAIN);
                for (Working column : columns) {
                    write(cells.get(column.id()), csv);
                }
                csv.endRow();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(UTF_8);
    }

    /** A number with a qualifier stays as it was typed, or a non-detect would read as a result. */
    private static void write(Table.@Nullable Cell cell, Output csv) throws IOException {
        if (cell != null && cell.number() != null && cell.option() == null) {
            csv.number(cell.number(), Output.Style.PLAIN);
        } else {
            csv.text(cell == null ? "" : requireNonNullElse(cell.text(), ""));
        }
    }
}
