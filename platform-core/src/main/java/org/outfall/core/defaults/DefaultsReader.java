package org.outfall.core.defaults;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Json;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;

/** Reads a defaults file, whose format docs/plugins.md describes, and refuses one with a value that has no citation. */
public final class DefaultsReader {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private DefaultsReader() {}

    /** Reads a file, and each file that it includes, from the resources of those names. */
    public static Defaults read(String version, String file, Function<String, byte[]> resources) {
        try {
            Map<String, JsonNode> constants = new LinkedHashMap<>();
            Map<String, JsonNode> tables = new LinkedHashMap<>();
            Map<String, JsonNode> ranges = new LinkedHashMap<>();
            String title = text(
                    gather(
                            file,
                            List.of(),
                            resources,
                            Map.of("constants", constants, "tables", tables, "ranges", ranges)),
                    "title");
            ObjectNode whole = JSON.createObjectNode().put("version", version).put("title", title);
            whole.putArray("constants").addAll(constants.values());
            whole.putArray("tables").addAll(tables.values());
            if (!ranges.isEmpty()) {
                whole.putArray("ranges").addAll(ranges.values());
            }
            return new Defaults(
                    version,
                    title,
                    readEach(constants, DefaultsReader::constant),
                    readEach(tables, DefaultsReader::table),
                    List.copyOf(readEach(ranges, DefaultsReader::range).values()),
                    whole.toPrettyString());
        } catch (IOException | IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }

    /**
     * Reads a version that stands alone, as {@link Defaults#json} gives it.
     *
     * @throws InputRefusedException with the cause, if it is not one
     */
    public static Defaults whole(byte[] file) {
        return whole(Json.tree(file));
    }

    static Defaults whole(JsonNode root) {
        try {
            if (!root.has("version") || !(root.has("constants") || root.has("tables")) || root.has("include")) {
                throw new IllegalArgumentException(
                        "This is not a file of defaults: it needs \"version\", \"title\", and its \"constants\" or \"tables\" in full. Start from an exported version");
            }
            return read(
                    text(root, "version"), "The file", name -> root.toString().getBytes(UTF_8));
        } catch (IllegalArgumentException e) {
            throw new InputRefusedException(List.of(
                    Problem.at("defaults", Wording.shortened(String.valueOf(e.getMessage()), 300) + ".")));
        }
    }

    /** A file's own entries of each kind come first, and take the place of included ones with the same id. */
    private static JsonNode gather(
            String file,
            List<String> includers,
            Function<String, byte[]> resources,
            Map<String, Map<String, JsonNode>> kinds)
            throws IOException {
        List<String> chain = new ArrayList<>(includers);
        chain.add(file);
        if (includers.contains(file)) {
            throw new IllegalArgumentException("a file includes itself: " + String.join(", then ", chain));
        }
        JsonNode root = JSON.readTree(resources.apply(file));
        kinds.forEach((kind, entries) -> addNew(root.path(kind), entries, file));
        for (JsonNode included : root.path("include")) {
            gather(included.asText(), chain, resources, kinds);
        }
        return root;
    }

    private static void addNew(JsonNode entries, Map<String, JsonNode> into, String file) {
        Set<String> ids = new HashSet<>();
        for (JsonNode entry : entries) {
            String id = text(entry, "id") + entry.path("when");
            if (!ids.add(id)) {
                throw new IllegalArgumentException(id + " is given twice in " + file);
            }
            into.putIfAbsent(id, entry);
        }
    }

    private static <T> Map<String, T> readEach(Map<String, JsonNode> nodes, Function<JsonNode, T> reader) {
        Map<String, T> read = new LinkedHashMap<>();
        nodes.forEach((id, node) -> read.put(id, reader.apply(node)));
        return Collections.unmodifiableMap(read);
    }

    private static Defaults.Constant constant(JsonNode node) {
        return new Defaults.Constant(
                text(node, "id"),
                text(node, "label"),
                datum(node.path("value"), text(node, "id")),
                node.path("unit").asText(""),
                text(node, "citation"),
                node.path("exact").asBoolean());
    }

    private static Span range(JsonNode node) {
        String id = text(node, "id");
        Double low = datum(node.path("low"), id).number();
        Double high = datum(node.path("high"), id).number();
        if (low == null || high == null || low >= high) {
            throw new IllegalArgumentException(
                    "the range of " + id + " needs a number \"low\" that is below a number \"high\"");
        }
        Map<String, String> when = new HashMap<>();
        node.path("when").forEachEntry((choice, option) -> when.put(choice, option.asText()));
        return new Span(id, Map.copyOf(when), low, high, text(node, "citation"));
    }

    private static DefaultsTable table(JsonNode node) {
        String id = text(node, "id");
        List<DefaultsTable.Column> columns = new ArrayList<>();
        node.path("columns")
                .forEach(column -> columns.add(new DefaultsTable.Column(
                        text(column, "id"),
                        text(column, "label"),
                        column.path("unit").asText(""))));
        List<String> keyColumns =
                node.path("keys").valueStream().map(JsonNode::asText).toList();
        Map<List<String>, DefaultsTable.Row> rows = new LinkedHashMap<>();
        for (JsonNode row : node.path("rows")) {
            List<String> keys = keyColumns.stream().map(key -> text(row, key)).toList();
            Map<String, Datum> cells = new HashMap<>();
            columns.stream()
                    .filter(column -> row.has(column.id()))
                    .forEach(column -> cells.put(column.id(), datum(row.get(column.id()), id)));
            String citation = text(row.has("citation") ? row : node, "citation");
            if (rows.put(keys, new DefaultsTable.Row(Map.copyOf(cells), citation)) != null) {
                throw new IllegalArgumentException("the table " + id + " has two rows for " + keys);
            }
        }
        return new DefaultsTable(
                id,
                text(node, "title"),
                text(node, "citation"),
                keyColumns,
                List.copyOf(columns),
                Collections.unmodifiableMap(rows));
    }

    private static Datum datum(JsonNode value, String owner) {
        if (!value.isNumber() && !value.isTextual()) {
            throw new IllegalArgumentException(owner + " has a value that is neither a number nor a text");
        }
        if (value.isNumber() && !Double.isFinite(value.doubleValue())) {
            throw new IllegalArgumentException(owner + " has a number that is too large");
        }
        return new Datum(value.isNumber() ? value.doubleValue() : null, value.asText());
    }

    private static String text(JsonNode node, String key) {
        String text = node.path(key).asText("");
        if (text.isBlank()) {
            throw new IllegalArgumentException(
                    "\"" + key + "\" is missing from " + node.path("id").asText("an entry"));
        }
        return text;
    }
}
