package org.outfall.core.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.TableParameter;
import org.outfall.api.TextParameter;
import org.outfall.api.Unit;
import org.outfall.core.grid.Spreadsheet;
import org.outfall.core.input.Given;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputReader;
import org.outfall.core.input.Problem;

/** A table with a column of each kind, and files of it. */
final class Sheets {
    static final TableParameter SAMPLES = TableParameter.of(
            "samples",
            "Samples",
            "sample",
            TextParameter.of("sample", "Sample").aliases("sample id"),
            ChoiceParameter.of("code", "Waste code", List.of(Option.of("mud", "Mud"), Option.of("sludge", "Sludge")))
                    .required(),
            NumberParameter.of("area", "Area", "A", Unit.of("m²")),
            NumberParameter.of("tclp_lead", "TCLP lead", "C", Unit.of("mg/L")).withQualifiers(),
            NumberParameter.of("total_lead", "Total lead", "T", Unit.of("mg/kg"))
                    .withQualifiers(),
            NumberParameter.of("solids", "Solids", "S", Unit.FRACTION),
            TextParameter.date("date", "Date"));

    private Sheets() {}

    static Loaded load(byte[] file, Reading reading) {
        return Loaded.of(Spreadsheet.of("file", file, reading.encoding()), SAMPLES, reading)
                .settled(Question.AS_ARGUMENT);
    }

    /** Lines are parted by "//". */
    static Loaded load(String text) {
        return load(bytes(text), Reading.UNAIDED);
    }

    static byte[] bytes(String text) {
        return text.replace("//", "\r\n").getBytes(UTF_8);
    }

    /** One column as a method would get it: each number in the column's own unit, with its qualifier. */
    static List<String> column(Loaded loaded, String id) {
        List<Problem> problems = new ArrayList<>();
        Given.Rows rows = (Given.Rows) new InputReader(problems)
                .read(loaded.into(InputDocument.blank(""), List.of()), List.of(SAMPLES))
                .get("samples");
        assertThat(problems).isEmpty();
        return rows.rows().stream()
                .map(row -> row.cells().get(id))
                .map(Sheets::print)
                .toList();
    }

    private static String print(Given cell) {
        if (cell instanceof Given.Amount amount) {
            return amount.number() == null
                    ? "ND"
                    : amount.qualifier()
                            .mark(new BigDecimal(amount.number(), new MathContext(12))
                                    .stripTrailingZeros()
                                    .toPlainString());
        }
        return cell instanceof Given.Words words
                ? words.text()
                : cell instanceof Given.Chosen chosen ? chosen.option().id() : "";
    }

    static byte[] workbook(Consumer<org.dhatim.fastexcel.Workbook> filler) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "Test", "1.0")) {
            filler.accept(book);
        }
        return bytes.toByteArray();
    }

    static org.dhatim.fastexcel.Worksheet sheet(org.dhatim.fastexcel.Workbook book, String name, Object[]... rows) {
        var sheet = book.newWorksheet(name);
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows[row].length; column++) {
                if (rows[row][column] instanceof Number number) {
                    sheet.value(row, column, number);
                } else {
                    sheet.value(row, column, (String) rows[row][column]);
                }
            }
        }
        return sheet;
    }
}
