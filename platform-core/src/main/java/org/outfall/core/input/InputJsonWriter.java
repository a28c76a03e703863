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
            entry(json, input.getKey(), input.getValue());
        }
        json.writeEndObject();
        if (!document.reasons().isEmpty()) {
            json.writeFieldName("reasons");
            texts(json, document.reasons());
        }
        if (!document.analyses().isEmpty()) {
            analyses(json, document.analyses());
        }
        json.writeEndObject();
    }

    private static void analyses(JsonGenerator json, Map<String, Entry> analyses) throws IOException {
        json.writeObjectFieldStart("analyses");
        for (Map.Entry<String, Entry> analysis : analyses.entrySet()) {
            String prefix = analysis.getKey() + ".";
            List<Map.Entry<String, Entry>> members = analyses.entrySet().stream()
                    .filter(member -> member.getKey().startsWith(prefix))
                    .toList();
            if (!members.isEmpty()) {
                json.writeObjectFieldStart(analysis.getKey());
                for (Map.Entry<String, Entry> member : members) {
                    entry(json, member.getKey().substring(prefix.length()), member.getValue());
                }
                json.writeEndObject();
            } else if (!analyses.containsKey(analysis.getKey().replaceFirst("\\..*", ""))
                    || !analysis.getKey().contains(".")) {
                entry(json, analysis.getKey(), analysis.getValue());
            }
        }
        json.writeEndObject();
    }

    private static void entry(JsonGenerator json, String key, Entry entry) throws IOException {
        json.writeFieldName(key);
        if (entry instanceof Entry.Rows table) {
            json.writeStartArray();
            for (Map<String, String> row : table.rows()) {
                texts(json, row);
            }
            json.writeEndArray();
        } else {
            json.writeString(Entry.textOf(entry));
        }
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
