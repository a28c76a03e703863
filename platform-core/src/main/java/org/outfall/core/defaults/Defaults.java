package org.outfall.core.defaults;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One immutable version of a method's constants and tables.
 *
 * @param json the whole version as one document, with everything that it includes; a report carries it
 */
public record Defaults(
        String version, String title, Map<String, Constant> constants, Map<String, DefaultsTable> tables, String json) {
    /** A value that stands alone. */
    public record Constant(String id, String label, Datum value, String unit, String citation) {}

    public Constant constant(String id) {
        return require(constants.get(id), "constant " + id);
    }

    public DefaultsTable table(String id) {
        return require(tables.get(id), "table " + id);
    }

    /** The citation of each constant and each row. */
    public Stream<String> citations() {
        return Stream.concat(
                constants.values().stream().map(Constant::citation),
                tables.values().stream()
                        .flatMap(table -> table.rows().values().stream())
                        .map(DefaultsTable.Row::citation));
    }

    private <T> T require(@Nullable T found, String what) {
        if (found == null) {
            throw new IllegalArgumentException("The defaults " + version + " have no " + what);
        }
        return found;
    }
}
