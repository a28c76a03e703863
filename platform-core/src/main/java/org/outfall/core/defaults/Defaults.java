package org.outfall.core.defaults;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.core.input.Json;

/**
 * One immutable version of a method's constants and tables.
 *
 * @param json the whole version as one document, with everything that it includes; a report carries it
 */
public record Defaults(
        String version,
        String title,
        Map<String, Constant> constants,
        Map<String, DefaultsTable> tables,
        List<Span> ranges,
        String json) {
    /** A value that stands alone. One that is exact, such as a conversion of units, is never varied. */
    public record Constant(String id, String label, Datum value, String unit, String citation, boolean exact) {}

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

    /** The same values under another name. */
    public Defaults named(String otherVersion, String otherTitle) {
        return DefaultsReader.whole(((ObjectNode) Json.tree(json.getBytes(UTF_8)))
                .put("version", otherVersion)
                .put("title", otherTitle));
    }

    /** These defaults, with each constant and table that only the other has. */
    public Defaults over(Defaults other) {
        if (constants.keySet().containsAll(other.constants.keySet())
                && tables.keySet().containsAll(other.tables.keySet())) {
            return this;
        }
        ObjectNode both = (ObjectNode) Json.tree(json.getBytes(UTF_8));
        both.putArray("include").add("other");
        return DefaultsReader.read(
                version, "both", name -> (name.equals("both") ? both.toString() : other.json).getBytes(UTF_8));
    }

    private <T> T require(@Nullable T found, String what) {
        if (found == null) {
            throw new IllegalArgumentException("The defaults " + version + " have no " + what);
        }
        return found;
    }
}
