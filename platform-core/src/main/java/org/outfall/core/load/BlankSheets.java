package org.outfall.core.load;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Option;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;
import org.outfall.api.TextParameter;
import org.outfall.core.grid.CsvOutput;
import org.outfall.core.grid.Output;
import org.outfall.core.grid.XlsxOutput;
import org.outfall.core.input.Wording;

/** Blank sheets to fill in. */
public final class BlankSheets {
    private BlankSheets() {}

    /** A sheet for each table, and then one that explains the columns. */
    public static byte[] xlsx(List<TableParameter> tables) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XlsxOutput book = new XlsxOutput(bytes)) {
            for (TableParameter table : tables) {
                book.sheet(
                        XlsxOutput.sheetName(table.label().length() > 31 ? table.id() : table.label()),
                        1,
                        table.columns().stream().map(BlankSheets::column).toList());
                book.row(Output.Style.HEADING, headings(table));
            }
            book.sheet("About the columns", 1, XlsxOutput.Column.of(60, 60, 100));
            book.row(Output.Style.HEADING, List.of("Column", "Takes", "Help"));
            for (TableParameter table : tables) {
                for (Parameter<?> column : table.columns()) {
                    book.row(
                            Output.Style.PLAIN,
                            List.of(
                                    "In “" + table.label() + "”: " + column.label(),
                                    (column.isRequired() ? "Required: " : "") + Wording.accepted(column),
                                    column.help()));
                }
            }
        }
        return bytes.toByteArray();
    }

    public static byte[] csv(TableParameter table) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Output csv = new CsvOutput(bytes)) {
            csv.row(Output.Style.HEADING, headings(table));
        }
        return bytes.toByteArray();
    }

    /** Where two columns share a label, their ids tell them apart. */
    private static List<String> headings(TableParameter table) {
        Names names = new Names(table);
        return table.columns().stream()
                .map(column -> names.whole(Names.heading(column))
                                .filter(match -> match.column().equals(column))
                                .isPresent()
                        ? Names.heading(column)
                        : column.id())
                .toList();
    }

    private static XlsxOutput.Column column(Parameter<?> column) {
        boolean words =
                column instanceof ChoiceParameter<?> || (column instanceof TextParameter text && !text.isDate());
        return new XlsxOutput.Column(
                20,
                words ? Output.Style.TEXT : Output.Style.PLAIN,
                column instanceof ChoiceParameter<?> choice
                        ? choice.options().stream().map(Option::id).toList()
                        : List.of());
    }
}
