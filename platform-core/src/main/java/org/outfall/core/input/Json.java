package org.outfall.core.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes JSON in UTF-8 without building a tree, since a calculation may hold 500,000 rows. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();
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

    /** Streams the content as one line, for any reader: some also end a line at characters that JSON need not escape. */
    public static void line(Content content, Writer out) {
        Writer escaping = new FilterWriter(out) {
            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                int from = offset;
                for (int i = offset; i < offset + length; i++) {
                    if (text[i] == '\u0085' || text[i] == '\u2028' || text[i] == '\u2029') {
                        super.write(text, from, i - from);
                        out.write(String.format(Locale.ROOT, "\\u%04x", (int) text[i]));
                        from = i + 1;
                    }
                }
                super.write(text, from, offset + length - from);
            }
        };
        try (JsonGenerator json = FACTORY.createGenerator(escaping).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            content.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
