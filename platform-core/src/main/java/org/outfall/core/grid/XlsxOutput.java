package org.outfall.core.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.outfall.core.grid.Output.Style;
import org.outfall.core.input.Wording;

/**
 * Streams an XLSX workbook, sheet after sheet. It is written here because fastexcel's writer cannot save a formula with
 * its value, without which a preview or Excel's protected view shows nothing.
 */
public final class XlsxOutput implements Output {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    public static final String MEDIA_TYPE = TYPE + "sheet";

    private static final int LONGEST_TEXT = 32_767;
    private static final int LINE_POINTS = 15;
    private static final int MOST_LINES = 25;

    private final ZipOutputStream zip;
    private final Writer xml;
    private final List<String> sheets = new ArrayList<>();
    private String sheetEnd = "";
    private List<Column> columns = List.of();
    private int row;
    private int column;
    private int lines = 1;

    /** A width of 0 hides the column. */
    public record Column(int width, Style style, List<String> choices) {
        public static List<Column> of(int... widths) {
            return Arrays.stream(widths)
                    .mapToObj(width -> new Column(width, Style.PLAIN, List.of()))
                    .toList();
        }
    }

    public XlsxOutput(OutputStream out) {
        zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        xml = new BufferedWriter(new OutputStreamWriter(zip, UTF_8), 1 << 16);
    }

    /** A name that Excel takes for a sheet. */
    public static String sheetName(String title) {
        return Wording.shortened(title.replaceAll("[\\\\/?*\\[\\]:']", " ").strip(), 31);
    }

    /** Ends the sheet before, and starts one whose first rows stay in view. */
    public void sheet(String name, int frozenRows, List<Column> columns) throws IOException {
        sheets.add(name);
        this.columns = columns;
        part(
                "xl/worksheets/sheet" + sheets.size() + ".xml",
                "<worksheet xmlns=\"" + MAIN
                        + "\"><sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr><sheetViews><sheetView workbookViewId=\"0\">"
                        + (frozenRows == 0
                                ? ""
                                : "<pane ySplit=\"" + frozenRows + "\" topLeftCell=\"A" + (frozenRows + 1)
                                        + "\" activePane=\"bottomLeft\" state=\"frozen\"/>")
                        + "</sheetView></sheetViews><cols>");
        StringBuilder lists = new StringBuilder();
        for (int i = 0; i < columns.size(); i++) {
            Column each = columns.get(i);
            xml.write("<col min=\"" + (i + 1) + "\" max=\"" + (i + 1) + "\" style=\"" + each.style.number()
                    + "\" customWidth=\"1\" width=\"" + each.width + (each.width == 0 ? "\" hidden=\"1\"/>" : "\"/>"));
            String choices = String.join(",", each.choices);
            if (!choices.isEmpty() && choices.length() < 255) {
                lists.append(
                        "<dataValidation type=\"list\" allowBlank=\"1\" sqref=\"%1$s2:%1$s1048576\"><formula1>\"%2$s\"</formula1></dataValidation>"
                                .formatted(Line.letters(i), escaped(choices)));
            }
        }
        xml.write("</cols><sheetData>");
        sheetEnd = "</sheetData>" + (lists.isEmpty() ? "" : "<dataValidations>" + lists + "</dataValidations>")
                + "<pageSetup orientation=\"landscape\" fitToHeight=\"0\"/></worksheet>";
        row = 1;
    }

    @Override
    public void text(String text, Style style) throws IOException {
        String kept = text.length() > LONGEST_TEXT ? Wording.shortened(text, LONGEST_TEXT) : text;
        cell(
                style,
                text.isEmpty()
                        ? null
                        : " t=\"inlineStr\"><is><t xml:space=\"preserve\">" + escaped(kept) + "</t></is>");
    }

    @Override
    public void number(double number, Style style) throws IOException {
        cell(style, "><v>" + Output.digits(number) + "</v>");
    }

    public void formula(String formula, double value, Style style) throws IOException {
        cell(style, "><f>" + escaped(formula) + "</f><v>" + Output.digits(value) + "</v>");
    }

    public void formula(String formula, String value, Style style) throws IOException {
        cell(style, " t=\"str\"><f>" + escaped(formula) + "</f><v>" + escaped(value) + "</v>");
    }

    /** Calc does not make room for wrapped text when it opens a file, so such a row is given a height. */
    @Override
    public void row(Style style, List<String> texts) throws IOException {
        if (column == 0 && (style == Style.WORDS || style == Style.HEADING)) {
            lines = IntStream.range(0, Math.min(texts.size(), columns.size()))
                    .filter(i -> columns.get(i).width > 0)
                    .map(i -> Math.min(MOST_LINES, 1 + texts.get(i).length() * 5 / 4 / columns.get(i).width))
                    .max()
                    .orElse(1);
        }
        Output.super.row(style, texts);
        lines = 1;
    }

    private void cell(Style style, @Nullable String content) throws IOException {
        if (column == 0) {
            xml.write(
                    "<row r=\"" + row + (lines > 1 ? "\" customHeight=\"1\" ht=\"" + LINE_POINTS * lines : "") + "\">");
        }
        if (content != null || style == Style.HEADING) {
            xml.write("<c r=\"" + Line.letters(column) + row
                    + (style == Style.PLAIN ? "\"" : "\" s=\"" + style.number() + "\"")
                    + requireNonNullElse(content, ">") + "</c>");
        }
        column++;
    }

    @Override
    public void endRow() throws IOException {
        if (column > 0) {
            xml.write("</row>");
        }
        row++;
        column = 0;
    }

    private static String escaped(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        (text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text)
                .codePoints()
                .forEach(c -> {
                    switch (c) {
                        case '&' -> safe.append("&amp;");
                        case '<' -> safe.append("&lt;");
                        case '>' -> safe.append("&gt;");
                        case '"' -> safe.append("&quot;");
                        default ->
                            safe.appendCodePoint(
                                    (c < ' ' && c != '\n' && c != '\t') || c == 0xfffe || c == 0xffff ? ' ' : c);
                    }
                });
        return safe.toString();
    }

    private void part(String name, String start) throws IOException {
        xml.write(sheetEnd);
        sheetEnd = "";
        xml.flush();
        zip.putNextEntry(new ZipEntry(name));
        xml.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + start);
    }

    private String eachSheet(IntFunction<String> element) {
        return IntStream.rangeClosed(1, sheets.size()).mapToObj(element).collect(joining());
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + OFFICE + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private static String override(String part, String type) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
    }

    /** It leaves the stream open. */
    @Override
    public void close() throws IOException {
        try (InputStream styles = requireNonNull(XlsxOutput.class.getResourceAsStream("styles.xml"))) {
            part("xl/styles.xml", new String(styles.readAllBytes(), UTF_8));
        }
        part(
                "xl/workbook.xml",
                "<workbook xmlns=\"" + MAIN + "\" xmlns:r=\"" + OFFICE
                        + "\"><bookViews><workbookView/></bookViews><sheets>"
                        + eachSheet(n -> "<sheet name=\"" + escaped(sheets.get(n - 1)) + "\" sheetId=\"" + n
                                + "\" r:id=\"s" + n + "\"/>")
                        + "</sheets></workbook>");
        String relations = "<Relationships xmlns=\"" + PACKAGE + "relationships\">";
        part(
                "xl/_rels/workbook.xml.rels",
                relations + eachSheet(n -> relation("s" + n, "worksheet", "worksheets/sheet" + n + ".xml"))
                        + relation("styles", "styles", "styles.xml") + "</Relationships>");
        part("_rels/.rels", relations + relation("book", "officeDocument", "xl/workbook.xml") + "</Relationships>");
        part(
                "[Content_Types].xml",
                "<Types xmlns=\"" + PACKAGE
                        + "content-types\"><Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + override("workbook", "sheet.main") + override("styles", "styles")
                        + eachSheet(n -> override("worksheets/sheet" + n, "worksheet")) + "</Types>");
        xml.flush();
        zip.finish();
    }
}
