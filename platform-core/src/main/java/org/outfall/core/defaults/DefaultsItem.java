package org.outfall.core.defaults;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.outfall.api.Unit;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;

/**
 * One constant or cell.
 *
 * @param id a constant's id, or a cell's table, keys and column
 */
public record DefaultsItem(List<String> id, String label, Datum value, String unit, String citation) {
    public static Map<List<String>, DefaultsItem> allOf(Defaults defaults) {
        Map<List<String>, DefaultsItem> all = new LinkedHashMap<>();
        for (Defaults.Constant constant : defaults.constants().values()) {
            List<String> id = List.of(constant.id());
            all.put(id, new DefaultsItem(id, constant.label(), constant.value(), constant.unit(), constant.citation()));
        }
        for (DefaultsTable table : defaults.tables().values()) {
            table.rows().forEach((keys, row) -> {
                for (DefaultsTable.Column column : table.columns()) {
                    Datum cell = row.cells().get(column.id());
                    if (cell != null) {
                        List<String> id = Stream.of(List.of(table.id()), keys, List.of(column.id()))
                                .flatMap(List::stream)
                                .toList();
                        String label = table.title() + ": " + String.join(", ", keys) + ", " + column.label();
                        all.put(id, new DefaultsItem(id, label, cell, column.unit(), row.citation()));
                    }
                }
            });
        }
        return all;
    }

    boolean hasValueOf(DefaultsItem other) {
        return unit.equals(other.unit) && printed().equals(other.printed());
    }

    String printed() {
        return (value.printed() + " " + Unit.of(unit).printed()).strip();
    }

    Problem problem(String message) {
        return new Problem(String.join(".", id), Wording.shortened(label, 200), message);
    }
}
