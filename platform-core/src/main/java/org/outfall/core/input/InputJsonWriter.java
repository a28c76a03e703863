package org.outfall.core.input;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Writes an input document so that {@link InputJsonReader} reads it back unchanged. Every value is a string, as typed. */
public final class InputJsonWriter {
    private InputJsonWriter() {}

    public static byte[] compact(InputDocument document) {
        return Json.compact(json -> write(json, document));
    }

    public static void write(JsonGenerator json, InputDocument document) throws IOException {
        TitleBlock block = document.titleBlock();
        json.writeStartObject();
        json.writeStringField("method", document.method());
        unlessEmpty(json, "title", block.title());
        unlessEmpty(json, "reference", block.reference());
        unlessEmpty(json, "preparer", block.preparer());
        unlessEmpty(json, "agency", block.agency());
        unlessEmpty(json, "defaults", document.defaults());
        json.writeObjectFieldStart("inputs");
        for (Map.Entry<String, Entry> input : document.inputs().entrySet()) {
            json.writeFieldName(input.getKey());
            if (input.getValue() instanceof Entry.Rows table) {
                json.writeStartArray();
                for (Map<String, String> row : table.rows()) {
                    texts(json, row);
                }
                json.writeEndArray();
            } else {
                json.writeString(document.typed(input.getKey()));
            }
        }
        json.writeEndObject();
        if (!document.reasons().isEmpty()) {
            json.writeFieldName("reasons");
            texts(json, document.reasons());
        }
        json.writeEndObject();
    }

    /** Writes the {@code errors} member of an answer. */
    public static void errors(JsonGenerator json, List<Problem> problems) throws IOException {
        json.writeArrayFieldStart("errors");
        for (Problem problem : problems) {
            json.writeStartObject();
            json.writeStringField("field", problem.field());
            json.writeStringField("message", problem.describe());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void unlessEmpty(JsonGenerator json, String key, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(key, text);
        }
    }

    private static void texts(JsonGenerator json, Map<String, String> texts) throws IOException {
        json.writeStartObject();
        for (Map.Entry<String, String> text : texts.entrySet()) {
            json.writeStringField(text.getKey(), text.getValue());
        }
        json.writeEndObject();
    }
}
