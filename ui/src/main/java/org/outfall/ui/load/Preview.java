package org.outfall.ui.load;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;
import org.outfall.core.load.LeftOut;
import org.outfall.core.load.Loaded;
import org.outfall.core.load.Meaning;
import org.outfall.core.load.Question;
import org.outfall.core.load.Reading;
import org.outfall.core.load.TableReader;
import org.outfall.ui.web.Posted;

/**
 * How a file would be read into a table, with the means to change that.
 *
 * @param document the ticket of the form's document, which waits meanwhile
 * @param present how many rows the table has now
 * @param loaded null if the file cannot be read at all
 * @param refusal why not; or empty
 */
public record Preview(
        String path,
        int revision,
        String document,
        TableParameter table,
        int present,
        Parked file,
        Reading reading,
        @Nullable Loaded loaded,
        String refusal) {
    private static final int ROWS_SHOWN = 12;
    private static final int MOST_LISTED = 500;
    private static final int MOST_FAULTS = 20;

    /** An option of a list. */
    public record Item(String value, String label, boolean selected) {}

    /** A column of the file, or an analyte, and what it is read as. */
    public record Mapping(String key, String name, String sample, String unit, String meaning, List<Item> items) {}

    /** Reads the page's answers. Only a meaning that the user has changed, or confirmed, counts as one. */
    public static Reading readingOf(Posted posted) {
        boolean samePlace = (posted.text("sheet") + " " + posted.text("header-row")).equals(posted.text("place"));
        Map<String, String> columns = new LinkedHashMap<>();
        for (int i = 0; samePlace && posted.has("key." + i); i++) {
            if (posted.has("answered." + i) || !posted.text("meaning." + i).equals(posted.text("was." + i))) {
                columns.put(posted.text("key." + i), posted.text("meaning." + i));
            }
        }
        return Reading.of(posted::text, columns);
    }

    private TableReader reader() {
        return requireNonNull(loaded).reader();
    }

    public String sheet() {
        return loaded == null ? reading.sheet() : reader().sheet();
    }

    /** Changing either starts the columns afresh. */
    public String place() {
        return sheet() + " " + reading.headerRow();
    }

    public List<Question> questions() {
        return reader().questions();
    }

    public boolean asks(String option) {
        return questions().stream().anyMatch(question -> question.option().equals(option));
    }

    public boolean isAnswered(Mapping mapping) {
        return reading.columns().containsKey(mapping.key) || asks("column");
    }

    public List<Mapping> mappings() {
        Stream<Mapping> columns = reader().columns().stream()
                .map(column -> new Mapping(
                        "$" + column.letter(),
                        column.letter() + (column.heading().isEmpty() ? "" : ": " + column.name()),
                        column.sample(),
                        column.unit(),
                        column.meaning().id(),
                        Meaning.allFor(table).stream()
                                .map(meaning ->
                                        new Item(meaning.id(), meaning.label(table), meaning.equals(column.meaning())))
                                .toList()));
        Stream<Mapping> analytes = reader().analytes().entrySet().stream()
                .map(analyte -> new Mapping(
                        analyte.getKey(),
                        "Analyte: " + Wording.shortened(analyte.getKey(), 60),
                        "",
                        "",
                        analyte.getValue(),
                        Stream.concat(
                                        Stream.of(new Item("", "Not used", false)),
                                        table.columns().stream()
                                                .filter(NumberParameter.class::isInstance)
                                                .map(column -> new Item(
                                                        column.id(),
                                                        column.label(),
                                                        column.id().equals(analyte.getValue()))))
                                .toList()));
        return Stream.concat(columns, analytes).toList();
    }

    /** What keeps the rows from being taken: only mending the file helps. */
    public List<Problem> faults() {
        return requireNonNull(loaded).faults().stream().limit(MOST_FAULTS).toList();
    }

    /** Cells that the form will refuse. They can be corrected there. */
    public List<Problem> flaws() {
        return requireNonNull(loaded).flaws().stream().limit(MOST_FAULTS).toList();
    }

    public boolean isReady() {
        return loaded != null && questions().isEmpty() && faults().isEmpty();
    }

    public String count() {
        int rows = requireNonNull(loaded).rows().size();
        return Figures.exact(rows) + (rows == 1 ? " row" : " rows");
    }

    public List<Parameter<?>> columns() {
        return table.columns().stream()
                .filter(column -> requireNonNull(loaded).rows().stream()
                        .anyMatch(row -> row.cells().containsKey(column.id())))
                .toList();
    }

    /** Each starts with its number in the file. */
    public List<List<String>> rows() {
        List<Parameter<?>> columns = columns();
        return requireNonNull(loaded).rows().stream()
                .limit(ROWS_SHOWN)
                .map(row -> Stream.concat(
                                Stream.of(String.valueOf(row.number())),
                                columns.stream()
                                        .map(column ->
                                                Wording.shortened(row.cells().getOrDefault(column.id(), ""), 100)))
                        .toList())
                .toList();
    }

    public List<LeftOut> leftOut() {
        return requireNonNull(loaded).leftOut().stream().limit(MOST_LISTED).toList();
    }
}
