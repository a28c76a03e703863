package org.outfall.core.batch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;
import org.outfall.api.TextParameter;
import org.outfall.core.grid.Grid;
import org.outfall.core.grid.Spreadsheet;
import org.outfall.core.input.Entry;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;
import org.outfall.core.input.TitleBlock;
import org.outfall.core.input.Wording;
import org.outfall.core.load.Loaded;
import org.outfall.core.load.Reading;
import org.outfall.core.load.Row;
import org.outfall.core.load.TableReader;
import org.outfall.core.plugin.InstalledMethod;

/** The cases of a batch: a sheet with a row for each, and any of the method's tables, whose rows name their case. */
public final class Cases {
    private static final String ID = "id";
    private static final List<TextParameter> DETAILS = List.of(
            TextParameter.of("title", "Title"),
            TextParameter.of("reference", "File reference"),
            TextParameter.of("preparer", "Prepared by"),
            TextParameter.of("agency", "Agency"));

    private final InstalledMethod method;
    private final TableReader sheet;
    private final List<Keyed> tables = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();

    private record Keyed(TableReader reader, Map<String, List<Row>> rows) {}

    /**
     * One case.
     *
     * @param locate puts a fault at its place in the files
     */
    public record Item(int row, String id, InputDocument document, UnaryOperator<Problem> locate) {}

    /**
     * Opens the files. A table that has none is looked for among the sheets of the first, by its name.
     *
     * @throws InputRefusedException if a file leaves a question open
     */
    public Cases(
            InstalledMethod method,
            Spreadsheet file,
            Map<String, Spreadsheet> tableFiles,
            Reading reading,
            String optionFormat) {
        this.method = method;
        List<TableParameter> declared = method.tables();
        tableFiles.keySet().forEach(method::table);
        List<Grid> others = new ArrayList<>(file.grids());
        List<Problem> problems = new ArrayList<>();
        for (TableParameter table : declared) {
            Optional<Grid> named = file.grids().stream()
                    .filter(grid -> file.grids().size() > 1 && TableReader.isNamedFor(grid, table))
                    .findFirst();
            named.ifPresent(others::remove);
            Optional.ofNullable(tableFiles.get(table.id()))
                    .or(() -> named.map(grid -> new Spreadsheet(
                            file.name() + ", sheet " + Wording.quoted(grid.name()), List.of(grid), List.of())))
                    .ifPresent(found -> key(found, table, reading, optionFormat, problems));
        }
        sheet = new TableReader(
                new Spreadsheet(file.name(), others, file.notes()),
                templates(method).get(0),
                reading,
                true);
        sheet.questions().forEach(question -> problems.add(question.problem("file", optionFormat)));
        if (!tables.isEmpty() && !sheet.fills(ID)) {
            problems.add(new Problem(
                    "file", sheet.place(), "It needs a column “id”, by which the rows of its tables find their case."));
        }
        if (problems.isEmpty() && sheet.rowCount() == 0) {
            problems.add(new Problem("file", sheet.place(), "It has no row under its headings."));
        }
        InputRefusedException.throwIfAny(problems);
    }

    /** The sheet of cases and then each table, with the column of ids that a batch adds. */
    public static List<TableParameter> templates(InstalledMethod method) {
        Stream<Parameter<?>> inputs =
                method.parameters().stream().filter(parameter -> !(parameter instanceof TableParameter));
        Stream<Parameter<?>> columns = Stream.concat(
                DETAILS.stream().filter(detail -> method.parameter(detail.id()).isEmpty()), inputs);
        return Stream.concat(
                        Stream.of(withId("cases", "Cases", columns)),
                        method.tables().stream()
                                .map(table -> withId(table.id(), table.label(), table.columns().stream())))
                .toList();
    }

    private static TableParameter withId(String id, String label, Stream<Parameter<?>> columns) {
        TextParameter key = TextParameter.of(ID, "Id")
                .aliases("case", "case id", "assessment id")
                .help("Names the case. The rows of a table give the id of their case.");
        return TableParameter.of(
                id, label, "row", Stream.concat(Stream.of(key), columns).toArray(Parameter<?>[]::new));
    }

    private void key(
            Spreadsheet file, TableParameter table, Reading reading, String optionFormat, List<Problem> problems) {
        TableReader reader = new TableReader(
                file, withId(table.id(), table.label(), table.columns().stream()), reading.forAnotherFile(), false);
        reader.questions().forEach(question -> problems.add(question.problem(table.id(), optionFormat)));
        if (!reader.fills(ID)) {
            problems.add(new Problem(
                    table.id(), reader.place(), "It needs a column “id”, which names the case of each row."));
        }
        Map<String, List<Row>> rows = new LinkedHashMap<>();
        reader.read(
                row -> rows.computeIfAbsent(keyOf(row), first -> new ArrayList<>())
                        .add(row.compact()),
                leftOut -> notes.add(reader.place() + ": " + leftOut.describe()));
        reader.notes().forEach(note -> notes.add(reader.place() + ": " + note));
        if (rows.containsKey("") && reader.fills(ID)) {
            problems.add(new Problem(
                    table.id(),
                    reader.place(rows.get("").get(0).number(), ID),
                    "This row names no case. Give each row its case's id."));
        }
        tables.add(new Keyed(reader, rows));
    }

    private static String keyOf(Row row) {
        return row.cells().getOrDefault(ID, "").toLowerCase(Locale.ROOT);
    }

    public InstalledMethod method() {
        return method;
    }

    public int count() {
        return sheet.rowCount();
    }

    void read(Predicate<Item> items) {
        sheet.read(row -> items.test(item(row)), leftOut -> notes.add(sheet.place() + ": " + leftOut.describe()));
    }

    /** What was assumed or left out. It is complete once the cases have been read. */
    public List<String> notes() {
        List<String> all = new ArrayList<>(sheet.notes());
        all.addAll(notes);
        tables.forEach(table -> table.rows.entrySet().stream()
                .filter(entry -> !ids.contains(entry.getKey()))
                .forEach(entry ->
                        all.add(table.reader.place(entry.getValue().get(0).number(), ID) + ": no case has the id "
                                + Wording.quoted(entry.getKey()) + ", so its rows are left out.")));
        return all;
    }

    private Item item(Row row) {
        String id = row.cells().getOrDefault(ID, "");
        Map<String, Entry> inputs = new LinkedHashMap<>();
        row.cells().forEach((column, typed) -> {
            if (method.parameter(column).isPresent()) {
                inputs.put(column, new Entry.Typed(typed));
            }
        });
        List<Problem> faults = new ArrayList<>(row.faults());
        if (!tables.isEmpty() && !ids.add(keyOf(row))) {
            faults.add(new Problem(
                    ID,
                    sheet.place(row.number(), ID),
                    "An earlier row has this id, so the rows of the tables could be either's."));
        }
        for (Keyed table : tables) {
            List<Row> rows = table.rows.getOrDefault(keyOf(row), List.of());
            inputs.put(
                    table.reader.table().id(),
                    new Entry.Rows(rows.stream().map(Cases::withoutId).toList()));
            rows.forEach(each -> faults.addAll(each.faults()));
        }
        UnaryOperator<String> detail =
                name -> method.parameter(name).isPresent() ? "" : row.cells().getOrDefault(name, "");
        TitleBlock block = new TitleBlock(
                detail.apply("title").isEmpty() ? id : detail.apply("title"),
                detail.apply("reference"),
                detail.apply("preparer"),
                detail.apply("agency"));
        return new Item(
                row.number(),
                id,
                new InputDocument(method.id(), block, "", inputs, Map.of(), faults),
                problem -> locate(problem, row));
    }

    private Problem locate(Problem problem, Row row) {
        Problem located = problem;
        for (Keyed table : tables) {
            located = Loaded.locate(located, table.reader, table.rows.getOrDefault(keyOf(row), List.of()));
        }
        return located;
    }

    private static Map<String, String> withoutId(Row row) {
        Map<String, String> cells = new LinkedHashMap<>(row.cells());
        cells.remove(ID);
        return cells;
    }
}
