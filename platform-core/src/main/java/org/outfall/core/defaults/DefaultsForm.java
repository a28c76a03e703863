package org.outfall.core.defaults;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.outfall.api.NumberParameter;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.core.input.InputReader;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Json;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;

/** A version laid out as fields to type in, and the version that they make. */
public final class DefaultsForm {
    private static final String CITATION = "citation";

    private final Defaults draft;
    private final Function<String, Optional<String>> typed;

    /** One box. A key of a row that exists is fixed. */
    public record Field(String name, String label, String text, boolean fixed) {}

    /** A constant and its source, or the cells of a row and then its source. */
    public record Line(String label, List<Field> fields) {}

    /** A table. Its last line is blank, for a new row. */
    public record Grid(String title, List<String> headings, List<Line> lines) {}

    /** @param typed what was typed in the field with a name; empty for one that is as the draft has it */
    public DefaultsForm(Defaults draft, Function<String, Optional<String>> typed) {
        this.draft = draft;
        this.typed = typed;
    }

    public Field title() {
        return field("title", "Title", draft.title());
    }

    public List<Line> constants() {
        return draft.constants().values().stream().map(this::line).toList();
    }

    public List<Grid> tables() {
        return draft.tables().values().stream()
                .map(table -> new Grid(
                        table.title(),
                        table.columns().stream()
                                .map(column -> Wording.withUnit(column.label(), Unit.of(column.unit())))
                                .toList(),
                        lines(table)))
                .toList();
    }

    private Field field(String name, String label, String text) {
        return new Field(name, label, typed.apply(name).orElse(text), false);
    }

    private Line line(Defaults.Constant constant) {
        String label = Wording.withUnit(constant.label(), Unit.of(constant.unit()));
        return new Line(
                label,
                List.of(
                        field("value." + constant.id(), label, textOf(constant.value())),
                        field("source." + constant.id(), "Source of " + label, constant.citation())));
    }

    private List<Line> lines(DefaultsTable table) {
        List<Line> lines = new ArrayList<>();
        table.rows().forEach((keys, row) -> lines.add(line(table, lines.size() + 1, String.join(", ", keys), row)));
        lines.add(line(table, lines.size() + 1, "new row", new DefaultsTable.Row(Map.of(), "")));
        return lines;
    }

    private Line line(DefaultsTable table, int number, String name, DefaultsTable.Row row) {
        String place = table.id() + "." + number;
        String label = table.title() + ": " + name;
        List<Field> fields = new ArrayList<>();
        for (DefaultsTable.Column column : table.columns()) {
            Datum cell = row.cells().get(column.id());
            String text = cell == null ? "" : textOf(cell);
            fields.add(
                    cell != null && table.keys().contains(column.id())
                            ? new Field("", "", text, true)
                            : field("value." + place + "." + column.id(), label + ", " + column.label(), text));
        }
        fields.add(field("source." + place, "Source of " + label, row.citation()));
        return new Line(label, fields);
    }

    private static String textOf(Datum datum) {
        return datum.number() == null
                ? datum.text()
                : BigDecimal.valueOf(datum.number()).stripTrailingZeros().toPlainString();
    }

    /** Gives the version as typed, or refuses each field that cannot be read. */
    public Defaults read() {
        List<Problem> problems = new ArrayList<>();
        ObjectNode root = (ObjectNode) Json.tree(draft.json().getBytes(UTF_8));
        root.put("title", required(title(), problems));
        for (JsonNode node : root.path("constants")) {
            Defaults.Constant constant = draft.constant(node.path("id").asText());
            List<Field> fields = line(constant).fields();
            required(fields.get(0), problems);
            put(
                    (ObjectNode) node,
                    "value",
                    fields.get(0),
                    constant.value().number() != null,
                    constant.unit(),
                    problems);
            ((ObjectNode) node).put(CITATION, required(fields.get(1), problems));
        }
        for (JsonNode node : root.path("tables")) {
            DefaultsTable table = draft.table(node.path("id").asText());
            ArrayNode rows = node.withArrayProperty("rows");
            List<Line> lines = lines(table);
            for (int i = 0; i < lines.size(); i++) {
                List<Field> fields = lines.get(i).fields();
                if (fields.stream().anyMatch(field -> !field.text.isBlank())) {
                    readRow(table, fields, i < rows.size() ? (ObjectNode) rows.get(i) : rows.addObject(), problems);
                }
            }
        }
        InputRefusedException.throwIfAny(problems);
        return DefaultsReader.whole(root);
    }

    private static void readRow(DefaultsTable table, List<Field> fields, ObjectNode row, List<Problem> problems) {
        for (int i = 0; i < table.columns().size(); i++) {
            DefaultsTable.Column column = table.columns().get(i);
            Field field = fields.get(i);
            if (table.keys().contains(column.id())) {
                required(field, problems);
            }
            if (!field.fixed) {
                boolean numeric = row.has(column.id()) ? row.get(column.id()).isNumber() : table.isNumeric(column);
                put(row, column.id(), field, numeric, column.unit(), problems);
            }
        }
        String citation = required(fields.get(fields.size() - 1), problems);
        if (row.has(CITATION) || !citation.equals(table.citation())) {
            row.put(CITATION, citation);
        }
    }

    private static String required(Field field, List<Problem> problems) {
        if (field.text.isBlank()) {
            problems.add(new Problem(field.name, field.label, "This is required."));
        }
        return field.text.strip();
    }

    private static void put(
            ObjectNode into, String key, Field field, boolean numeric, String unit, List<Problem> problems) {
        if (field.text.isBlank()) {
            into.remove(key);
        } else if (!numeric) {
            into.put(key, field.text.strip());
        } else {
            NumberParameter any =
                    NumberParameter.of("value", field.label, "", Unit.of(unit)).in(Range.ANY);
            InputReader.number(any, field.text, message -> problems.add(new Problem(field.name, field.label, message)))
                    .filter(number -> !into.has(key) || number != into.get(key).doubleValue())
                    .ifPresent(number -> into.put(key, number));
        }
    }
}
