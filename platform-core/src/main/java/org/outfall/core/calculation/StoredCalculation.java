package org.outfall.core.calculation;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;

/** A calculation as a store keeps it: the records of this package, member for member, under a format number. */
public final class StoredCalculation {
    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .addModule(new SimpleModule().addDeserializer(String.class, new Shared()))
            .build();

    record Envelope(int format, Calculation calculation) {}

    /** Reads each text of one calculation once. A large table repeats the same few in every row. */
    private static final class Shared extends JsonDeserializer<String> {
        private record Known(Map<String, String> texts) {}

        @Override
        public String deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return ((Known) context.getAttribute(Known.class)).texts.computeIfAbsent(parser.getText(), text -> text);
        }
    }

    private StoredCalculation() {}

    /** It closes the stream. */
    public static void write(Calculation calculation, OutputStream out) {
        try {
            JSON.writeValue(out, new Envelope(FORMAT, calculation));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Calculation read(InputStream stored) {
        try {
            return JSON.reader()
                    .withAttribute(Shared.Known.class, new Shared.Known(new HashMap<>()))
                    .readValue(stored, Envelope.class)
                    .calculation();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
