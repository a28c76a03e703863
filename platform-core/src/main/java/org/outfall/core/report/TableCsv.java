package org.outfall.core.report;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outfall.core.calculation.Table;
import org.outfall.core.calculation.Working;

/** A whole table as CSV that a spreadsheet opens rightly. */
final class TableCsv {
    private static final String BYTE_ORDER_MARK = "\ufeff";
    private static final Pattern FORMULA_START = Pattern.compile("\\s*[=+@-]");

    private TableCsv() {}

    static String of(Table table) {
        List<Working> columns = table.columns();
        List<String> ids = columns.stream().map(Working::id).toList();
        StringWriter text = new StringWriter().append(BYTE_ORDER_MARK);
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(Stream.concat(Stream.of("Row"), columns.stream().map(InputTableView::heading))
                    .toList());
            for (Table.Row row : table.rows()) {
                String[] fields = new String[columns.size() + 1];
                fields[0] = String.valueOf(row.number());
                row.cells()
                        .forEach(cell -> fields[
                                1
                                        + ids.indexOf(table.working()
                                                .get(cell.working())
                                                .id())] = field(cell));
                csv.writeRecord(fields);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String field(Table.Cell cell) {
        if (cell.number() != null) {
            return BigDecimal.valueOf(cell.number()).stripTrailingZeros().toPlainString();
        }
        String text = requireNonNullElse(cell.text(), "");
        return FORMULA_START.matcher(text).lookingAt() ? "'" + text : text;
    }
}
