package org.outfall.core.calculation;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A calculation as a store keeps it: the records of this package, member for member, under a format number. */
public final class StoredCalculation {
    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .build();

    record Envelope(int format, Calculation calculation) {}

    private StoredCalculation() {}

    public static byte[] write(Calculation calculation) {
        try {
            return JSON.writeValueAsBytes(new Envelope(FORMAT, calculation));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Calculation read(byte[] stored) {
        try {
            return JSON.readValue(stored, Envelope.class).calculation();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
