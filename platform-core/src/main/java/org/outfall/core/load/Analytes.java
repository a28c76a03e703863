package org.outfall.core.load;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.api.NumberParameter;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;
import org.outfall.core.grid.Line;
import org.outfall.core.input.InputReader;
import org.outfall.core.input.Wording;
import org.outfall.core.load.Meaning.Part;

/** A laboratory's long form, in which each row gives one analyte of one sample. */
final class Analytes {
    private static final int MOST_LISTED = 200;

    private final Names names;
    private final Reading reading;
    private final List<NumberParameter> numbers;
    private final int nameColumn;
    private final @Nullable Measurement result;

    /** By the analyte and the unit of its row. */
    private final Map<List<String>, String> columns = new LinkedHashMap<>();

    private final Map<String, Question> doubts = new LinkedHashMap<>();

    Analytes(TableParameter table, Layout layout, Reading reading) {
        this.names = new Names(table);
        this.reading = reading;
        numbers = table.columns().stream()
                .filter(NumberParameter.class::isInstance)
                .map(NumberParameter.class::cast)
                .toList();
        nameColumn =
                layout.find(new Meaning(Part.ANALYTE, "")).map(Column::index).orElse(-1);
        result = layout.find(Meaning.valueOf(Meaning.RESULT))
                .map(column -> new Measurement(column, layout))
                .orElse(null);
    }

    boolean exist() {
        return result != null;
    }

    void meet(Line line) {
        if (exist()) {
            columnOf(line);
        }
    }

    /** The id of the column that this row's result fills; empty if none. */
    String columnOf(Line line) {
        List<String> key =
                List.of(line.cell(nameColumn).text(), requireNonNull(result).unit(line));
        return columns.computeIfAbsent(key, first -> find(key.get(0), key.get(1), line));
    }

    /** "Benzene" could be any column of benzene, but its unit may fit only one. */
    private String find(String analyte, String unit, Line line) {
        Optional<String> answer = reading.meaningOf(analyte)
                .filter(id -> id.isEmpty()
                        || numbers.stream().anyMatch(number -> number.id().equals(id)));
        Optional<String> named = answer.or(() -> names.whole(analyte)
                .map(Names.Match::column)
                .filter(numbers::contains)
                .map(Parameter::id));
        if (named.isPresent()) {
            return named.get();
        }
        List<NumberParameter> near = numbers.stream()
                .filter(number -> Names.isShortFor(analyte, number))
                .toList();
        List<NumberParameter> fitting = near.stream()
                .filter(number ->
                        !unit.isEmpty() && InputReader.misfit(number, unit).isEmpty())
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0).id();
        }
        List<Parameter<?>> candidates = near.isEmpty()
                ? numbers.stream()
                        .filter(number -> Names.isLongFor(analyte, number))
                        .collect(Collectors.toList())
                : List.copyOf(near);
        if (!candidates.isEmpty()) {
            doubts.putIfAbsent(
                    analyte,
                    new Question(
                            ", row " + line.number(),
                            "The analyte " + Wording.quoted(analyte) + " may be meant for “"
                                    + candidates.get(0).label() + "”, or for none.",
                            "column",
                            Stream.concat(candidates.stream().map(Parameter::id), Stream.of(""))
                                    .map(id -> analyte + "=" + id)
                                    .toList()));
        }
        return "";
    }

    List<Question> questions(String file) {
        return doubts.values().stream()
                .limit(MOST_LISTED)
                .map(doubt -> new Question(file + doubt.place(), doubt.text(), doubt.option(), doubt.answers()))
                .toList();
    }

    Map<String, String> meanings() {
        Map<String, String> meanings = new LinkedHashMap<>();
        columns.entrySet().stream()
                .filter(entry -> !entry.getKey().get(0).isEmpty())
                .limit(MOST_LISTED)
                .forEach(entry -> meanings.putIfAbsent(entry.getKey().get(0), entry.getValue()));
        return meanings;
    }

    /** Rows that say the same of their sample become one. A second result for one analyte stays a row of its own. */
    List<Row> join(List<Row> rows) {
        List<Row> joined = new ArrayList<>();
        Map<Map<String, String>, Row> open = new HashMap<>();
        for (Row row : rows) {
            Map<String, String> sample = new HashMap<>(row.cells());
            columns.values().stream().distinct().forEach(sample::remove);
            Row earlier = sample.size() > 1 ? open.get(sample) : null;
            if (earlier != null
                    && row.cells().keySet().stream()
                            .allMatch(id ->
                                    sample.containsKey(id) || !earlier.cells().containsKey(id))) {
                earlier.cells().putAll(row.cells());
                earlier.faults().addAll(row.faults());
            } else {
                joined.add(row);
                open.put(sample, row);
            }
        }
        return joined;
    }
}
