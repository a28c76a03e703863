package org.outfall.core.load;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Figures;
import org.outfall.api.Option;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;
import org.outfall.api.TextParameter;
import org.outfall.core.grid.Cell;
import org.outfall.core.grid.Grid;
import org.outfall.core.grid.Line;
import org.outfall.core.grid.Spreadsheet;
import org.outfall.core.input.InputReader;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Limits;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;
import org.outfall.core.load.Meaning.Part;

/**
 * The one reader of tables, for the page, the API, the command line and batches. It passes through the file once to
 * learn how it is written, and again to hand over its rows, so it never holds them.
 */
public final class TableReader {
    private final Spreadsheet file;
    private final TableParameter table;

    private final List<Question> questions = new ArrayList<>();
    private final Start start;
    private final Layout layout;
    private final Sieve sieve;
    private final Analytes analytes;
    private final List<Source> sources;
    private final Notes notes = new Notes();
    private final String decimalMark;
    private final String dateOrder;
    private int rowCount;
    private boolean anyWithinHeadings;

    /** A column that fills one of the table's; for the results of analytes, whichever each row names. */
    private record Source(
            Column column,
            @Nullable Parameter<?> parameter,
            @Nullable Measurement measurement) {}

    /** @param strict true to ask about every column that is not used */
    public TableReader(Spreadsheet file, TableParameter table, Reading reading, boolean strict) {
        this.file = file;
        this.table = table;

        start = Start.find(file, table, reading, questions);
        layout = new Layout(place(), table, start, reading, questions);
        layout.check(strict);
        sieve = new Sieve(start.header(), layout, table);
        analytes = new Analytes(table, layout, reading);
        sources = layout.columns().stream()
                .filter(column -> column.is(Part.VALUE))
                .map(column -> new Source(
                        column,
                        layout.parameter(column).orElse(null),
                        layout.holdsNumbers(column) ? new Measurement(column, layout) : null))
                .toList();

        Convention marks = new Convention(
                "decimal",
                Amounts.POINT,
                Amounts.COMMA,
                " could have a decimal mark or a mark of thousands, and no other number in the file tells which.");
        Convention orders = new Convention(
                "dates",
                Dates.DAY_FIRST,
                Dates.MONTH_FIRST,
                " could have its day or its month first, and no other date in the file tells which.");
        survey(marks, orders);
        char separator = start.grid().separator();
        decimalMark = marks.settle(
                reading.decimal(),
                witness -> separator == ','
                        || (separator != ';' && !witness.text().contains(","))
                        || isOneColumnOfPoints(witness),
                place(),
                questions);
        dateOrder = orders.settle(
                reading.dates(), witness -> witness.text().matches("\\d+\\.\\d+\\..*"), place(), questions);
        questions.addAll(analytes.questions(place()));
    }

    private boolean isOneColumnOfPoints(Convention.Witness witness) {
        return start.width() == 1 && !witness.text().contains(",");
    }

    private void survey(Convention marks, Convention orders) {
        List<Column> numbers = layout.columns().stream()
                .filter(column -> layout.holdsNumbers(column) || column.is(Part.LIMIT))
                .toList();
        List<Column> dates = sources.stream()
                .filter(source -> source.parameter instanceof TextParameter text && text.isDate())
                .map(Source::column)
                .toList();
        start.grid().read(line -> {
            if (line.number() > start.header().number() && sieve.objection(line) == null) {
                if (++rowCount > Limits.ROWS) {
                    throw new InputRefusedException(
                            InputRefusedException.Kind.TOO_LARGE,
                            place() + " has more rows than the limit of " + Figures.exact(Limits.ROWS) + ".");
                }
                anyWithinHeadings |= line.cells().size() <= start.width();
                numbers.forEach(
                        column -> Amounts.witness(line.cell(column.index()), marks, () -> witness(line, column)));
                dates.forEach(
                        column -> Dates.witness(line.cell(column.index()).text(), orders, () -> witness(line, column)));
                analytes.meet(line);
            }
            return true;
        });
    }

    private static Convention.Witness witness(Line line, Column column) {
        return new Convention.Witness(
                line.number(), column.name(), line.cell(column.index()).text());
    }

    /** The file, and its sheet if it has several. */
    public String place() {
        String sheet = start.grid().name();
        return Wording.shortened(file.name(), 100)
                + (sheet.isEmpty() || file.grids().size() == 1 ? "" : ", sheet " + Wording.quoted(sheet));
    }

    /** A cell's place in the file, by its row there and the id of the table's column. */
    public String place(int row, String id) {
        return place() + ", row " + row
                + layout.find(Meaning.valueOf(id))
                        .or(() -> layout.find(Meaning.valueOf(Meaning.RESULT)))
                        .map(column -> ", " + column.name())
                        .orElse("");
    }

    public static boolean isNamedFor(Grid grid, TableParameter table) {
        return Start.isNamedFor(grid, table);
    }

    /** Tells whether a column of the file fills this one of the table. */
    public boolean fills(String id) {
        return layout.find(Meaning.valueOf(id)).isPresent();
    }

    public TableParameter table() {
        return table;
    }

    public String sheet() {
        return start.grid().name();
    }

    public List<String> sheets() {
        return file.grids().stream()
                .map(Grid::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    public int headerRow() {
        return start.header().number();
    }

    public List<Column> columns() {
        return layout.columns();
    }

    /** Each analyte that the rows name, with the id of the column that it fills; empty for one that is left out. */
    public Map<String, String> analytes() {
        return analytes.meanings();
    }

    /** At most this many rows will be handed over. */
    public int rowCount() {
        return rowCount;
    }

    /** Until these are answered, the rows are only a guess. */
    public List<Question> questions() {
        return questions;
    }

    /** What a reader should know. It is complete once the rows have been read. */
    public List<String> notes() {
        List<String> all = new ArrayList<>(file.notes());
        List<String> unused = columns().stream()
                .filter(column -> column.is(Part.NOTHING) && !column.sample().isEmpty())
                .map(Column::name)
                .toList();
        if (!unused.isEmpty()) {
            all.add("Columns that are not used: " + String.join(", ", unused) + ".");
        }
        all.addAll(notes.list());
        return all;
    }

    /** Hands over each row for as long as more are asked for. The rows of several analytes of one sample come as one. */
    public void read(Predicate<Row> rows, Consumer<LeftOut> leftOut) {
        List<Row> samples = new ArrayList<>();
        start.grid().read(line -> {
            String objection = line.number() == headerRow() ? "" : sieve.objection(line);
            if (objection == null && analytes.exist() && analytes.columnOf(line).isEmpty()) {
                objection = "the method does not use its analyte";
            }
            if (objection != null) {
                if (!objection.isEmpty()) {
                    leftOut.accept(new LeftOut(line.number(), line.excerpt(), objection));
                }
                return true;
            }
            return analytes.exist() ? samples.add(row(line)) : rows.test(row(line));
        });
        Iterator<Row> joined = analytes.join(samples).iterator();
        boolean more = true;
        while (more && joined.hasNext()) {
            more = rows.test(joined.next());
        }
    }

    private Row row(Line line) {
        Map<String, String> cells = new LinkedHashMap<>();
        List<Problem> faults = new ArrayList<>(0);
        if (isRagged(line)) {
            faults.add(
                    new Problem(
                            table.id(),
                            place() + ", row " + line.number(),
                            "This row has more cells than there are headings. If a number or a text in it has a comma, put that in quotes."));
        }
        if (line.hidden()) {
            notes.add("A row that is hidden in the workbook is used", line);
        }
        for (Source source : sources) {
            String id = source.parameter == null ? analytes.columnOf(line) : source.parameter.id();
            Cell cell = line.cell(source.column.index());
            Optional<String> typed = cell.kind() == Cell.Kind.ERROR ? Optional.empty() : typed(source, cell, line);
            if (typed.isEmpty()) {
                faults.add(new Problem(
                        id,
                        place(line.number(), id),
                        cell.kind() == Cell.Kind.ERROR
                                ? "The cell holds " + cell.text() + ". Mend it in the workbook, and save that again."
                                : Wording.quoted(cell.text()) + " is not a number with a decimal " + decimalMark
                                        + "."));
            } else if (!typed.get().isEmpty()) {
                cells.put(id, typed.get());
            }
        }
        return new Row(line.number(), cells, faults);
    }

    /** An unquoted comma in a number shifts the rest of its row, even if only into an empty cell. */
    private boolean isRagged(Line line) {
        return headerRow() > 0
                && start.grid().separator() != 0
                && line.cells().size() > start.width()
                && ((start.grid().separator() == ',' && anyWithinHeadings)
                        || line.cells().stream().skip(start.width()).anyMatch(cell -> !cell.isEmpty()));
    }

    private Optional<String> typed(Source source, Cell cell, Line line) {
        String text = cell.text();
        if (source.measurement != null) {
            return source.measurement.typed(line, decimalMark, notes);
        }
        if (source.parameter instanceof ChoiceParameter<?> choice
                && !text.isEmpty()
                && InputReader.option(choice, text).isEmpty()) {
            return Optional.of(
                    Amounts.isMissing(text)
                            ? ""
                            : InputReader.option(choice, text.replace(',', '.'))
                                    .map(Option::id)
                                    .orElse(text));
        }
        if (source.parameter instanceof TextParameter words && words.isDate() && !text.isEmpty()) {
            Optional<LocalDate> date = Dates.read(text, dateOrder);
            if (date.isEmpty()) {
                notes.add("A cell of " + source.column.name() + " is not a date, and is kept as text", line);
            }
            return Optional.of(date.map(LocalDate::toString).orElse(text));
        }
        return Optional.of(text);
    }
}
