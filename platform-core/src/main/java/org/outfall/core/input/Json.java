package org.outfall.core.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Writes JSON in UTF-8 without building a tree, since a calculation may hold 500,000 rows. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final double LARGEST_EXACT_WHOLE = 1e15;

    public interface Content {
        void writeTo(JsonGenerator json) throws IOException;
    }

    /** Writes the members of the object for one item. */
    public interface Members<T> {
        void write(T item) throws IOException;
    }

    private Json() {}

    /**
     * Reads a file of any shape, in UTF-8 or UTF-16.
     *
     * @throws InputRefusedException if it is not JSON
     */
    public static JsonNode tree(byte[] file) {
        return JsonText.tree(file);
    }

    /** The content on one line. */
    public static byte[] compact(Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
            content.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] indented(Content content) {
        return compact(json -> content.writeTo(json.useDefaultPrettyPrinter()));
    }

    /** Writes a member whose value is a number, without ".0" on a whole one. */
    public static void number(JsonGenerator json, String key, double number) throws IOException {
        if (number == Math.rint(number) && Math.abs(number) < LARGEST_EXACT_WHOLE) {
            json.writeNumberField(key, (long) number);
        } else {
            json.writeNumberField(key, number);
        }
    }

    /** Writes a member unless it has no text. */
    public static void text(JsonGenerator json, String key, @Nullable String text) throws IOException {
        if (text != null && !text.isEmpty()) {
            json.writeStringField(key, text);
        }
    }

    public static void texts(JsonGenerator json, String key, Collection<String> texts) throws IOException {
        json.writeArrayFieldStart(key);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }

    /** Writes an array with an object for each item: as a member, or with an empty key as a value. */
    public static <T> void objects(JsonGenerator json, String key, Iterable<T> items, Members<T> members)
            throws IOException {
        if (!key.isEmpty()) {
            json.writeFieldName(key);
        }
        json.writeStartArray();
        for (T item : items) {
            json.writeStartObject();
            members.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
