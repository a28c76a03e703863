package org.outfall.core.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.outfall.api.Figures;
import org.outfall.core.input.InputRefusedException.Kind;

/** Reads an input document from JSON. Numbers keep their spelling, and null is a blank. */
public final class InputJsonReader {
    private static final List<String> TEXT_KEYS =
            List.of("method", "title", "reference", "preparer", "agency", "defaults");
    private static final List<String> KEYS = Stream.concat(
                    TEXT_KEYS.stream(), Stream.of("inputs", "reasons", "analyses"))
            .toList();

    // A bare NaN is let through so that its refusal can name the field. Only depth is limited here: the size of the
    // whole document bounds everything else.
    static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_DEPTH)
                    .maxStringLength(Limits.BYTES)
                    .maxNumberLength(Limits.BYTES)
                    .maxNameLength(Limits.BYTES)
                    .build())
            .build();

    private final JsonParser json;
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Entry> inputs = new LinkedHashMap<>();
    private final Map<String, String> reasons = new LinkedHashMap<>();
    private final Map<String, Entry> analyses = new LinkedHashMap<>();
    private final List<Problem> faults = new ArrayList<>();

    private interface MemberReader {
        void read(String key) throws IOException;
    }

    private InputJsonReader(JsonParser json) {
        this.json = json;
    }

    /** Reads bytes in UTF-8 or UTF-16, with or without a byte-order mark. */
    public static InputDocument read(byte[] bytes) {
        try (JsonParser json = JSON.createParser(JsonText.decode(bytes))) {
            return new InputJsonReader(json).document();
        } catch (JsonProcessingException e) {
            throw JsonText.malformed(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private InputDocument document() throws IOException {
        if (json.nextToken() == null) {
            throw JsonText.malformed(null, "it is empty. Give an object such as {\"method\": \"…\", \"inputs\": {…}}");
        }
        members("document", this::topLevel);
        if (json.nextToken() != null) {
            throw JsonText.malformed(json.currentTokenLocation(), "more follows the end of the document");
        }
        TitleBlock block = new TitleBlock(text("title"), text("reference"), text("preparer"), text("agency"));
        return new InputDocument(
                text("method").strip(), block, text("defaults").strip(), inputs, reasons, analyses, faults);
    }

    private String text(String key) {
        return texts.getOrDefault(key, "");
    }

    private void topLevel(String key) throws IOException {
        if (TEXT_KEYS.contains(key)) {
            putScalar(texts, key, key);
            return;
        }
        switch (key) {
            case "inputs" -> members(key, id -> inputs.put(id, entry(id)));
            case "analyses" -> members(key, this::analysis);
            case "reasons" -> members(key, id -> putScalar(reasons, id, "reasons." + id));
            case "source", "expected" -> json.skipChildren();
            default -> skip(key, Wording.unknown("key", key, KEYS));
        }
    }

    private void analysis(String name) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            analyses.put(name, entry(name));
            return;
        }
        // An empty object still asks for the analysis.
        analyses.put(name, new Entry.Typed("true"));
        members(name, key -> analyses.put(name + "." + key, entry(name + "." + key)));
    }

    private Entry entry(String field) throws IOException {
        return json.currentToken() == JsonToken.START_ARRAY ? rows(field) : new Entry.Typed(scalar(field));
    }

    private Entry.Rows rows(String table) throws IOException {
        List<Map<String, String>> rows = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (rows.size() == Limits.ROWS) {
                throw new InputRefusedException(
                        Kind.TOO_LARGE,
                        Wording.shortened(table) + " has more rows than the limit of " + Figures.exact(Limits.ROWS)
                                + ".");
            }
            Map<String, String> row = new LinkedHashMap<>();
            String field = table + "." + (rows.size() + 1);
            members(field, column -> row.put(column, scalar(field + "." + column)));
            rows.add(CompactRow.of(row));
        }
        return new Entry.Rows(rows);
    }

    private void members(String field, MemberReader reader) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            while (json.nextToken() != JsonToken.END_OBJECT) {
                String key = json.currentName();
                json.nextToken();
                reader.read(key);
            }
        } else if (json.currentToken() != JsonToken.VALUE_NULL) {
            skip(field, "Give an object here: ids and their values, in braces.");
        }
    }

    private void putScalar(Map<String, String> into, String key, String field) throws IOException {
        into.put(key, scalar(field));
    }

    private String scalar(String field) throws IOException {
        if (json.currentToken().isStructStart()) {
            skip(field, "Give a single value here: a number, or a text in quotes such as \"12 kg/yr\".");
            return "";
        }
        return json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText();
    }

    private void skip(String field, String message) throws IOException {
        faults.add(Problem.at(field, message));
        json.skipChildren();
    }
}
