package org.outfall.core.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** CSV that a spreadsheet program opens rightly: UTF-8 with a byte-order mark. */
public final class CsvOutput implements Output {
    private static final Pattern FORMULA_START = Pattern.compile("'*[\\s\\p{Z}]*[=+@＝＋＠－-]");

    private final CsvWriter csv;
    private final List<String> row = new ArrayList<>();

    public CsvOutput(OutputStream out) throws IOException {
        this(CsvWriter.builder().build(out, UTF_8));
        out.write("\ufeff".getBytes(UTF_8));
    }

    private CsvOutput(CsvWriter csv) {
        this.csv = csv;
    }

    /** For lines that will follow others. */
    public static CsvOutput continuing(OutputStream out) {
        return new CsvOutput(CsvWriter.builder().build(out, UTF_8));
    }

    /** Takes off the apostrophe that kept a text from being a formula. */
    static String unguarded(String field) {
        return field.startsWith("'") && FORMULA_START.matcher(field).lookingAt() ? field.substring(1) : field;
    }

    @Override
    public void text(String text, Style style) {
        row.add(!text.isEmpty() && FORMULA_START.matcher(text).lookingAt() ? "'" + text : text);
    }

    @Override
    public void number(double number, Style style) {
        row.add(Output.digits(number));
    }

    @Override
    public void endRow() {
        csv.writeRecord(row);
        row.clear();
    }

    /** It leaves the stream open. */
    @Override
    public void close() throws IOException {
        csv.flush();
    }
}
