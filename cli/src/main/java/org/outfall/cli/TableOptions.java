package org.outfall.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outfall.core.grid.Spreadsheet;
import org.outfall.core.load.Loaded;
import org.outfall.core.load.Question;
import org.outfall.core.load.Reading;
import org.outfall.core.plugin.InstalledMethod;
import picocli.CommandLine.Option;

/** The files of a method's tables, and the answers to what a file leaves open. */
final class TableOptions {
    @Option(names = "--table", paramLabel = "ID=FILE", description = "Loads a table from CSV, TSV or XLSX.")
    private Map<String, String> files = new LinkedHashMap<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    private String sheet = "";

    @Option(names = "--header-row", paramLabel = "N", description = "The row of headings, or 0 for none.")
    private String headerRow = "";

    @Option(
            names = "--column",
            paramLabel = "HEADING=ID",
            description = "What a column holds. With no id, it is left out.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark of a file.")
    private String decimal = "";

    @Option(names = "--dates", paramLabel = "dmy|mdy", description = "Whether a date has its day or its month first.")
    private String dates = "";

    @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding of a text file.")
    private String encoding = "";

    Reading reading() {
        return new Reading(sheet, headerRow, decimal, dates, encoding, Reading.columns(columns));
    }

    Spreadsheet open(String file) {
        return Spreadsheet.of(new File(file).getName(), Source.bytes(file, file), encoding);
    }

    /** By the id of their table. */
    Map<String, Spreadsheet> files() {
        Map<String, Spreadsheet> opened = new LinkedHashMap<>();
        files.forEach((id, file) -> opened.put(id.strip(), open(file)));
        return opened;
    }

    List<Loaded> load(InstalledMethod method) {
        return files().entrySet().stream()
                .map(file -> Loaded.of(file.getValue(), method.table(file.getKey()), reading())
                        .settled(Question.AS_ARGUMENT))
                .toList();
    }
}
