package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** LibreOffice Calc, and the workbooks that it is given. */
final class Calc {
    private static final Path PROFILE = Product.scratch();

    private Calc() {}

    /** Converts files, and gives the folder of the new ones. */
    static Path convert(String format, List<Path> files) {
        Path folder = Product.scratch();
        List<String> words = new ArrayList<>(List.of(
                Product.program("soffice").toString(),
                "-env:UserInstallation=" + PROFILE.toUri(),
                "--headless",
                "--convert-to",
                format,
                "--outdir",
                folder.toString()));
        files.forEach(file -> words.add(file.toString()));
        assertThat(Product.run(new ProcessBuilder(words)).status()).isZero();
        return folder;
    }

    /** A copy without its formulas' values, which Calc would trust, and with the XML of its sheets edited. */
    static Path stripped(byte[] workbook, String name, BinaryOperator<String> edit) throws IOException {
        Path file = Product.file(name + ".xlsx", workbook);
        try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(file);
                Stream<Path> sheets = Files.list(zip.getPath("xl/worksheets"))) {
            for (Path sheet : sheets.toList()) {
                Files.writeString(
                        sheet,
                        edit.apply(
                                sheet.getFileName().toString(),
                                Files.readString(sheet).replaceAll("</f><v>[^<]*</v>", "</f>")));
            }
        }
        return file;
    }

    /** The rows of each sheet, in order. A missing cell is null. */
    static Map<String, List<List<Cell>>> read(byte[] workbook) throws IOException {
        Map<String, List<List<Cell>>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
            for (Sheet sheet : book.getSheets().toList()) {
                sheets.put(
                        sheet.getName(),
                        sheet.read().stream()
                                .map(Row::stream)
                                .map(Stream::toList)
                                .toList());
            }
        }
        return sheets;
    }

    static String text(List<Cell> row, int column) {
        return column < row.size() && row.get(column) != null ? row.get(column).getText() : "";
    }

    /** The cell of each step outside the tables, and of each within them, by its id. */
    static Map<String, Cell> cells(Map<String, List<List<Cell>>> sheets) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        sheets.forEach((name, rows) -> {
            if (List.of("Inputs", "Defaults", "Working").contains(name)) {
                rows.stream()
                        .skip(1)
                        .filter(row -> !text(row, 1).isEmpty())
                        .forEach(row -> cells.put(text(row, 1), row.get(2)));
            } else if (text(rows.get(0), 0).equals("Row")) {
                rows.stream()
                        .skip(2)
                        .forEach(row -> IntStream.range(
                                        1, Math.min(row.size(), rows.get(1).size()))
                                .forEach(column -> cells.put(
                                        text(rows.get(1), 0) + "." + text(row, 0) + "." + text(rows.get(1), column),
                                        row.get(column))));
            }
        });
        return cells;
    }
}
