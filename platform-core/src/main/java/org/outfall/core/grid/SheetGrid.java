package org.outfall.core.grid;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Limits;

/** A sheet of an XLSX workbook, as its author saw it. */
record SheetGrid(String file, Sheet sheet, boolean from1904) implements Grid {
    private static final Pattern ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d+");

    static Spreadsheet allIn(String name, byte[] file) {
        try {
            requireBounded(name, file);
            // It reads from memory, so there is nothing to close.
            ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true));
            return new Spreadsheet(
                    name,
                    workbook.getSheets()
                            .<Grid>map(sheet -> new SheetGrid(name, sheet, workbook.isDate1904()))
                            .toList(),
                    List.of());
        } catch (InputRefusedException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(name);
        }
    }

    /** A zip may understate its sizes, so they are also counted. */
    private static void requireBounded(String name, byte[] file) throws IOException {
        try (var zip = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
                throw Spreadsheet.refusal(
                        name, "This is a zip, .ods or .xlsb file, and not an .xlsx workbook. Save it as .xlsx or CSV.");
            }
            if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > Limits.UNZIPPED_BYTES) {
                throw Limits.tooMuchUnzipped();
            }
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    in.skipNBytes(entry.getSize());
                    if (in.read() >= 0) {
                        throw damaged(name);
                    }
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    if (hasWildAddress(in)) {
                        throw damaged(name);
                    }
                }
            }
        }
    }

    /** The library makes room for every column up to a cell's own, however far out that is said to be. */
    private static boolean hasWildAddress(InputStream part) {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(part);
            boolean inSheet = false;
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    inSheet |= xml.getLocalName().equals("row");
                    String address =
                            inSheet && xml.getLocalName().equals("c") ? xml.getAttributeValue(null, "r") : null;
                    if (address != null && !ADDRESS.matcher(address).matches()) {
                        return true;
                    }
                }
            }
            return false;
        } catch (XMLStreamException e) {
            // It is a picture, or the library stops at the same place.
            return false;
        }
    }

    private static InputRefusedException damaged(String name) {
        return Spreadsheet.refusal(
                name, "This workbook is damaged or cut short. Open it in a spreadsheet program, and save it again.");
    }

    @Override
    public String name() {
        return requireNonNullElse(sheet.getName(), "");
    }

    @Override
    public char separator() {
        return 0;
    }

    @Override
    public boolean isHidden() {
        return sheet.getVisibility() != SheetVisibility.VISIBLE;
    }

    @Override
    public void read(Predicate<Line> reader) {
        Map<String, CellFormat> formats = new HashMap<>();
        try (Stream<Row> rows = guarded(sheet::openStream)) {
            Iterator<Row> each = guarded(rows::iterator);
            while (guarded(each::hasNext)) {
                Line line = guarded(() -> lineOf(each.next(), formats));
                if (line.filled() > 0 && !reader.test(line)) {
                    return;
                }
            }
        }
    }

    /** The library answers damage with whatever exception comes first. */
    private <T> T guarded(Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            throw damaged(file);
        }
    }

    private Line lineOf(Row row, Map<String, CellFormat> formats) {
        List<Cell> cells = new ArrayList<>(row.getCellCount());
        row.forEach(cell -> cells.add(cell == null ? Cell.EMPTY : cellOf(cell, formats)));
        return new Line(row.getRowNum(), cells, row.isHidden());
    }

    private Cell cellOf(org.dhatim.fastexcel.reader.Cell cell, Map<String, CellFormat> formats) {
        if (cell.getValue() instanceof BigDecimal number) {
            String key = cell.getDataFormatId() + " " + cell.getDataFormatString();
            return formats.computeIfAbsent(
                            key,
                            first -> CellFormat.of(
                                    requireNonNullElse(cell.getDataFormatId(), 0),
                                    requireNonNullElse(cell.getDataFormatString(), "")))
                    .show(number.doubleValue(), from1904);
        }
        if (cell.getType() == org.dhatim.fastexcel.reader.CellType.ERROR) {
            return new Cell(requireNonNullElse(cell.getRawValue(), "an error"), Cell.Kind.ERROR);
        }
        return cell.getValue() == null && cell.getFormula() != null
                ? new Cell("a formula that was never calculated", Cell.Kind.ERROR)
                : Cell.of(cell.getText());
    }
}
