package org.outfall.core.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outfall.core.input.Encodings;
import org.outfall.core.input.Wording;

/** CSV, TSV or pasted cells. */
record TextGrid(String file, String text, char separator) implements Grid {
    /** Where nothing tells them apart, the first is taken. */
    private static final String SEPARATORS = ";\t,|";

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([;\t,|])\"?[\r\n]+");
    private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08]");

    static Spreadsheet allIn(String name, byte[] file, String encoding) {
        List<String> notes = new ArrayList<>();
        Charset charset = encoding.isEmpty() ? Encodings.of(file) : named(name, encoding);
        Optional<String> decoded = Encodings.decode(file, charset);
        if (decoded.isEmpty() && encoding.isEmpty() && charset.equals(UTF_8)) {
            decoded = Optional.of(new String(file, Charset.forName("windows-1252")));
            notes.add(
                    "The text is not UTF-8, and was read as Windows-1252. If its letters look wrong, name its encoding.");
        }
        String text = decoded.orElseThrow(
                () -> Spreadsheet.refusal(name, "The text is not sound " + charset + ". Save it as UTF-8."));
        if (BINARY.matcher(text).find()) {
            throw Spreadsheet.refusal(name, "This is neither text nor an .xlsx workbook. Save it as .xlsx or CSV.");
        }
        Matcher declared = DECLARED.matcher(text);
        String separators = declared.lookingAt() ? declared.group(1) : SEPARATORS;
        String cells = text.substring(
                separators.length() == 1 ? declared.end() : 0, text.length() - (text.endsWith("\u001a") ? 1 : 0));
        return new Spreadsheet(
                name,
                separators
                        .chars()
                        .<Grid>mapToObj(separator -> new TextGrid(name, cells, (char) separator))
                        .toList(),
                notes);
    }

    private static Charset named(String name, String encoding) {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw Spreadsheet.refusal(
                    name, Wording.quoted(encoding) + " is not an encoding. Give one such as UTF-8 or windows-1250.");
        }
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public boolean isHidden() {
        return false;
    }

    @Override
    public void read(Predicate<Line> reader) {
        int number = 0;
        try {
            CsvReader<CsvRecord> records = CsvReader.builder()
                    .fieldSeparator(separator)
                    .skipEmptyLines(false)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .allowUnclosedQuote(false)
                    .trimWhitespacesAroundQuotes(separator != '\t')
                    .ofCsvRecord(text);
            for (CsvRecord record : records) {
                List<Cell> cells = new ArrayList<>(record.getFieldCount());
                record.getFields().forEach(field -> cells.add(Cell.of(CsvOutput.unguarded(field))));
                Line line = new Line(++number, cells, false);
                if (line.filled() > 0 && !reader.test(line)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw Spreadsheet.refusal(
                    file + ", row " + (number + 1),
                    "A quotation mark here is not closed or is misplaced, or the row is far too long. Mend it, or save the file again.");
        }
    }
}
